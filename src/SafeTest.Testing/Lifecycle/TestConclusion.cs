using System.Diagnostics;
using SafeTest.Apps;
using SafeTest.Core;
using SafeTest.Core.Settings;
using SafeTest.Core.Tests;
using SafeTest.Features.Reporting;
using SafeTest.Features.SignIn;
using SafeTest.Features.Snapshots;
using SafeTest.Sessions;
using SafeTest.Setup;

namespace SafeTest.Lifecycle;

/// <summary>Words and records the outcome of a test whose browser has closed.</summary>
[StackTraceHidden]
internal sealed class TestConclusion(
    TestRun run, SettingsReader settings, TestState state, TestApps apps, Credentials credentials, ScreenshotComparisons comparisons)
{
    private readonly FailureHints failureHints = new(state, apps, run.Tests, run.Options.App);
    private IReadOnlyList<string> held = [];
    private IReadOnlyList<string> unused = [];
    private IReadOnlyList<string> hints = [];
    private Verdict? verdict;
    private ReportEntry? entry;

    /// <summary>For a test that has failed, before its contexts close, which releases the calls.</summary>
    public void NoteHeldCalls() => held = failureHints.OfHeldCalls();

    /// <summary>
    /// Throws if <c>SAFETEST_STRICT</c> fails the test. This is the earliest time, since an app's last calls come as its
    /// components are disposed.
    /// </summary>
    public void CheckUse(Verdict soFar)
    {
        var found = new UnusedOverrides(state, apps, run.Tests).Find();
        var forbidden = found.Where(each => !each.WasAsserted).Select(each => each.Note).ToList();
        unused = [.. found.Select(each => each.Note)];
        if (soFar is { HasFailed: false, Ending.IsSkipped: false } && settings.Switch("SAFETEST_STRICT") && forbidden.Count > 0)
        {
            unused = [.. unused.Except(forbidden)];
            throw new SafeTestException($"{string.Join(Environment.NewLine, forbidden)}{Environment.NewLine}"
                + "SAFETEST_STRICT fails a test for that. Remove what the test does not need, "
                + "or assert on the calls, as with Expect(point).Not.ToHaveBeenCalledAsync().");
        }
    }

    /// <summary>Writes the notes to the test's output, and the result to the report.</summary>
    /// <param name="judge">Gives the verdict, with the errors so far.</param>
    /// <param name="test">The test, or null for one that is not to be reported.</param>
    /// <param name="errors">Gets what a step throws.</param>
    public void Record(Func<Verdict> judge, TestDescription? test, ErrorList errors)
    {
        var ending = judge().Ending;
        hints = [.. unused, .. held];
        if (judge().HasFailed)
        {
            errors.Run(() => hints = [.. hints, .. failureHints.Of(judge())]);
        }

        TraceScrubber.Scrub(state.Evidence, credentials);
        List<string> notes = [.. hints.Concat(state.Evidence.Notes).Select(credentials.Hide)];
        errors.Run(() => notes.ForEach(note => ending.Write($"SafeTest: {note}")));
        errors.Run(() => run.Settings.WarnOnce(ending.Warn));
        if (test is not null)
        {
            var finished = new FinishedTest(test, judge(), state, notes, credentials, comparisons.All);
            errors.Run(() => entry = run.Reports.For(settings).Add(finished));
        }

        verdict = judge();
    }

    /// <summary>
    /// Words the failure for the runner. Also gives the report what the runner has seen since the test ended,
    /// such as an error of <c>Dispose</c>.
    /// </summary>
    /// <param name="seen">All errors that the runner has for the test.</param>
    public FailureText Reword(IReadOnlyList<Exception> seen)
    {
        var errors = verdict?.Errors(seen) ?? seen;
        if (verdict is not null && seen.Count > 0)
        {
            var hasMoreErrors = errors.Count > verdict.Errors(verdict.RunnerErrors).Count;
            if (!verdict.HasFailed || hasMoreErrors)
            {
                entry?.Fail(errors, credentials);
            }
        }

        return FailureText.Of(errors, [.. hints.Select(credentials.Hide)]);
    }
}
