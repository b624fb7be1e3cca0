using System.Diagnostics;
using System.Reflection;
using SafeTest.Core;
using SafeTest.Core.Evidence;
using SafeTest.Features.Reporting;
using SafeTest.Features.SignIn;
using SafeTest.Runtime;
using SafeTest.Sessions;

namespace SafeTest.Lifecycle;

/// <summary>Words and records the outcome of a test whose browser has closed.</summary>
[StackTraceHidden]
internal sealed class TestConclusion(TestScope scope, Assembly tests, Settings settings)
{
    private readonly TestEvidence evidence = scope.Feature<TestEvidence>();
    private readonly Credentials credentials = scope.Feature<Credentials>();
    private IReadOnlyList<string> unused = [];
    private IReadOnlyList<string> hints = [];
    private Verdict? verdict;
    private ReportEntry? entry;

    /// <summary>
    /// Throws if <c>SAFETEST_STRICT</c> fails the test. An app's last calls come as its components are disposed, so this is the earliest time.
    /// </summary>
    public void CheckUse(Verdict soFar)
    {
        var found = UnusedOverrides.Of(scope, tests, settings);
        var forbidden = found.Where(each => !each.WasAsserted).Select(each => each.Note).ToList();
        unused = [.. found.Select(each => each.Note)];
        if (soFar is { HasFailed: false, Ending.IsSkipped: false } && settings.IsStrict && forbidden.Count > 0)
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
    /// <param name="held">The hints on the calls that were held when the test failed.</param>
    /// <param name="errors">Gets what a step throws.</param>
    public void Record(Func<Verdict> judge, TestDescription? test, IReadOnlyList<string> held, ErrorList errors)
    {
        var ending = judge().Ending;
        hints = [.. unused, .. held];
        if (judge().HasFailed)
        {
            errors.Run(() => hints = [.. hints, .. FailureHints.Of(judge(), evidence, tests, settings)]);
        }

        TraceScrubber.Scrub(evidence, credentials);
        List<string> notes = [.. hints.Concat(evidence.Notes).Select(credentials.Hide)];
        errors.Run(() => notes.ForEach(note => ending.Write($"SafeTest: {note}")));
        errors.Run(() => settings.WarnOnce(ending.Warn));
        if (test is not null)
        {
            errors.Run(() => entry = RunReport.Of(tests, settings).Add(new FinishedTest(test, judge(), scope, notes)));
        }

        verdict = judge();
    }

    /// <summary>
    /// Words the failure for the runner, and gives the report what the runner has seen since the test ended, such as an error of <c>Dispose</c>.
    /// </summary>
    /// <param name="seen">All errors that the runner has for the test.</param>
    public FailureText Retell(IReadOnlyList<Exception> seen)
    {
        var errors = verdict?.Errors(seen) ?? seen;
        if (verdict is not null && seen.Count > 0 && (!verdict.HasFailed || errors.Count > verdict.Errors(verdict.RunnerErrors).Count))
        {
            entry?.Fail(errors, credentials);
        }

        return FailureText.Of(errors, [.. hints.Select(credentials.Hide)]);
    }
}
