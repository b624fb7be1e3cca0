using SafeTest.Core.Evidence;
using SafeTest.Core.Values;
using SafeTest.Features.SignIn;
using SafeTest.Lifecycle;

namespace SafeTest.Report.Tests.Runs;

[TestClass]
public class SecretTests
{
    private const string Start = "s3cr3t";

    private static readonly string Token = Start + "\"/" + new string('x', 400);

    [TestMethod]
    public Task A_note_has_no_secret() => AssertHiddenAsync(test => test.Session.State.Evidence.Notes.Enqueue($"It sent Bearer {Token}."));

    [TestMethod]
    public Task A_held_call_of_a_failed_test_has_no_secret() => AssertHiddenAsync(test =>
    {
        test.Session.State.HeldCalls.Add($"Overrides.Api.Send{ValueText.OfCall([Token])}", new TaskCompletionSource().Task);
        throw new TimeoutException();
    });

    [TestMethod]
    [DataRow(0)]
    [DataRow(280)]
    public Task A_text_that_the_result_shortens_has_no_part_of_a_secret(int before) =>
        AssertHiddenAsync(test => test.Session.State.Evidence.Console.Add("log", "", new string('.', before) + $"Bearer {Token}"));

    [TestMethod]
    public Task A_log_entry_that_was_shortened_as_it_came_has_no_part_of_a_secret() => AssertHiddenAsync(test =>
    {
        test.Session.State.Evidence.ServerLog.Add("info", "", new string('.', 19_900) + $"Bearer {Token}");
        throw new TimeoutException();
    });

    [TestMethod]
    public Task A_token_is_hidden_without_its_scheme_and_in_an_address() =>
        AssertHiddenAsync(_ => throw new HttpRequestException($"No answer from /hub?access_token={Uri.EscapeDataString(Token)}"));

    [TestMethod]
    public void A_call_that_is_shortened_has_no_part_of_a_secret()
    {
        var credentials = new Credentials();
        Give(credentials);

        Assert.AreEqual("(7, \"[hidden]... (416 characters)", credentials.Hide(LogTail.Shorten(ValueText.OfCall([7, Token]), 300)));
    }

    private static void Give(Credentials credentials)
    {
        var shared = new BrowserNewContextOptions { ExtraHTTPHeaders = [new("Authorization", $"Bearer {Token}")] };
        credentials.Note(shared, shared, null);
    }

    private static async Task AssertHiddenAsync(Action<InnerTest> leak)
    {
        var (_, written, _) = await InnerTest.RunAsync(test => Task.Run(() =>
        {
            Give(test.Session.Credentials);
            leak(test);
        }));

        Assert.DoesNotContain(Start, written);
        Assert.Contains(Credentials.Hidden, written);
    }
}
