using System.Reflection;
using SafeTest.Apps;
using SafeTest.Core.Tests;
using SafeTest.Hosting;

namespace SafeTest.Features.Reporting;

/// <summary>Sentences that may explain why a test has failed.</summary>
internal sealed class FailureHints(TestState test, TestApps apps, Assembly tests, SafeTestAppOptions appOptions)
{
    private const string Tracing =
        "SafeTest traces each test when SAFETEST_TRACE says so, and by default in CI. "
        + "Remove the test's own Tracing.StartAsync, or set SAFETEST_TRACE to off.";

    private bool RunsInTestFolder => !appOptions.RunInContentRoot && !apps.RunsElsewhere;

    /// <summary>To be read before the test's contexts close, which releases the calls.</summary>
    public IReadOnlyList<string> OfHeldCalls() =>
        [.. test.HeldCalls.Waiting.Select(call => $"Pending() was still holding {call} when the test failed.")];

    public IEnumerable<string> Of(Verdict verdict)
    {
        var errors = verdict.Errors(verdict.RunnerErrors)
            .Select(error => $"{ErrorText.MessageOf(error)}\n{ErrorText.StackOf(error)}")
            .ToList();
        foreach (var hint in test.Evidence.FailureHints.Distinct())
        {
            yield return hint;
        }

        if (errors.Any(error => error.Contains("Tracing has been already started", StringComparison.Ordinal)))
        {
            yield return Tracing;
        }

        // An app often catches the exception, and only logs it.
        var logged = test.Evidence.ServerLog.Last().Entries.Select(entry => entry.Text);
        var lines = errors.Concat(logged).SelectMany(text => text.Split('\n'));
        if (tests.GetCustomAttribute<AppUnderTestAttribute>() is { } app && lines.Any(line => MissesFile(line, app)) && RunsInTestFolder)
        {
            yield return $"A file was not found under the tests' folder, '{Environment.CurrentDirectory}', "
                + "where the app's relative paths start. "
                + "If the file is the app's, set options.App.RunInContentRoot = true in a SafeTestSetup, "
                + $"and they start at '{app.ContentRoot}'.";
        }
    }

    // By text, since a log and two of the runners keep no exception.
    private static bool MissesFile(string line, AppUnderTestAttribute app)
    {
        bool Has(string text) => line.Contains(text, StringComparison.Ordinal);
        bool IsUnder(string folder) => Has(Path.TrimEndingDirectorySeparator(folder) + Path.DirectorySeparatorChar);

        var isMissing = Has(nameof(FileNotFoundException)) || Has(nameof(DirectoryNotFoundException));

        // SQLite does not say which file.
        return (isMissing && IsUnder(Environment.CurrentDirectory) && !IsUnder(app.ContentRoot)) || Has("unable to open database file");
    }
}
