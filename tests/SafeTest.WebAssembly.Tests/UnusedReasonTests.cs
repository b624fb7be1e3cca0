namespace Scenarios;

[TestClass]
public class UnusedReasonTests
{
    [TestMethod]
    public Task A_server_member_is_blamed_on_a_page_in_WebAssembly() => AssertReasonAsync("on the server, and the test's page ran in WebAssembly", other =>
    {
        Overrides.Parcel.Next.Throws(new FormatException());
        return other.RenderAsync<Greeter>();
    });

    [TestMethod]
    public Task A_client_member_is_blamed_on_a_page_on_the_server() => AssertReasonAsync("in the client project Hosted.Client, and no page", other =>
    {
        Overrides.Members.Open.Throws(new FormatException());
        Overrides.App.GlobalMode.Returns(Microsoft.AspNetCore.Components.Web.RenderMode.InteractiveServer);
        return other.RenderAsync();
    });

    [TestMethod]
    public Task A_member_that_ran_earlier_is_blamed_on_a_stored_value() => AssertReasonAsync("may be using a value that it has stored", _ =>
    {
        Texts.Shout("early");
        Overrides.Texts.Shout.Returns("late");
        return Task.CompletedTask;
    });

    [TestMethod]
    public Task An_override_that_was_set_again_too_late_is_unused() => AssertReasonAsync("all came before that", _ =>
    {
        Overrides.Texts.Greeting.Returns("first");
        Overrides.Texts.Greeting.Returns(Texts.Greeting + " again");
        return Task.CompletedTask;
    });

    [TestMethod]
    public Task A_wrong_strict_setting_fails_the_test() =>
        Assert.ThrowsAsync<SafeTestException>(() => OtherTest.RunAsync(_ => Task.CompletedTask, new() { ["SAFETEST_STRICT"] = "very" }));

    private static async Task AssertReasonAsync(string reason, Func<OtherTest, Task> test) =>
        Assert.Contains(reason, Assert.ContainsSingle(line => line.Contains("was set and never called"), await OtherTest.RunAsync(test)));
}
