using System.Globalization;
using System.Text.RegularExpressions;
using SafeTest.JavaScript;

namespace Scenarios;

[TestClass]
public class CrashScenarios : SafePageTest
{
    [TestMethod]
    [DataRow("Anchor", "the page", "The chain is stuck")]
    [DataRow("Sail", "a promise of the page", "The sail is torn")]
    public async Task What_the_page_leaves_unhandled_fails_the_test_with_its_source_line(string button, string place, string message)
    {
        var failure = await FailureAfterClickAsync(button, () => { });

        var source = Regex.Match(failure.InnerException.StackTrace, @" in (?<file>.+):line (?<line>\d+)");
        var line = int.Parse(source.Groups["line"].Value, CultureInfo.InvariantCulture);
        Assert.Contains(message, File.ReadLines(source.Groups["file"].Value).ElementAt(line - 1));
        Assert.AreEqual($"Unhandled exception in {place}, at src/shared/harbour.ts:{line}: JsException: {message}", failure.Message);
    }

    [TestMethod]
    public async Task An_expected_crash_passes()
    {
        var crash = ExpectCrash<JsException>();
        var app = await RenderAsync("/harbour");

        await app.GetByText("Anchor").ClickAsync();

        Assert.AreEqual("RangeError", (await crash.WaitAsync()).Name);
    }

    [TestMethod]
    public async Task A_rejection_that_passes_through_a_lambda_is_still_unhandled()
    {
        var failure = await FailureAfterClickAsync("Sail", () => Overrides.Js.HoistSail.With(original => original()));

        Assert.EndsWith("The sail is torn", failure.Message);
    }

    [TestMethod]
    public async Task A_failed_assertion_in_a_lambda_fails_the_test_though_the_page_catches_it()
    {
        var failure = await FailureAfterClickAsync("Sailors", () => Overrides.Js.FetchSailors.With((original, deck, signal) =>
        {
            Assert.AreEqual(2, deck);
            return original(deck, signal);
        }));

        Assert.StartsWith("Unhandled exception in the lambda of Overrides.Js.FetchSailors", failure.Message);
    }

    [TestMethod]
    public async Task What_cannot_cross_fails_the_test_by_name()
    {
        var failure = await Assert.ThrowsAsync<AppCrashedException>(() => OtherTest.RunAsync(async other =>
        {
            Overrides.Js.Inspect.Returns(new { files = new[] { Stream.Null } });
            await other.RenderAsync("/");
            await Overrides.Js.InspectBody.CallAsync();
        }));

        Assert.Contains("The result of Overrides.Js.Inspect, at files[0], is a NullStream, which cannot go to the page.", failure.Message);
    }

    [TestMethod]
    public async Task CallAsync_throws_what_the_function_throws_and_needs_a_page()
    {
        var early = await Assert.ThrowsAsync<SafeTestException>(Overrides.Js.WeighAnchor.CallAsync);
        await RenderAsync("/");
        var thrown = await Assert.ThrowsAsync<JsException>(Overrides.Js.WeighAnchor.CallAsync);

        Assert.StartsWith("CallAsync has no page in which to call weighAnchor.", early.Message);
        Assert.AreEqual("The chain is stuck", thrown.Message);
    }

    private static Task<AppCrashedException> FailureAfterClickAsync(string button, Action arrange) =>
        Assert.ThrowsAsync<AppCrashedException>(() => OtherTest.RunAsync(async other =>
        {
            arrange();
            var neverRung = Overrides.Js.RingBell.Spy();
            var app = await other.RenderAsync("/harbour");

            // The crash closes the page, which may cut the click short.
            var click = app.GetByText(button, new() { Exact = true }).ClickAsync();
            await click.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            await Expect(neverRung).ToHaveBeenCalledAsync();
        }));
}
