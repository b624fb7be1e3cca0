using System.Reflection;
using SafeTest.Apps;
using SafeTest.Core.Points;
using SafeTest.Core.Tests;
using SafeTest.Hosting;

namespace SafeTest.Features.Reporting;

/// <summary>An override or replacement that a test has set and nothing has used.</summary>
/// <param name="Note">Names it, and gives the likely reason.</param>
/// <param name="WasAsserted">Whether the test has looked at its calls, and so knows.</param>
internal sealed record Unused(string Note, bool WasAsserted);

/// <summary>Finds a test's unused overrides and replacements.</summary>
internal sealed class UnusedOverrides(TestState test, TestApps apps, Assembly tests)
{
    private const string OutsideTests =
        "The member was called by code that belongs to no test, such as a hosted service or the app's start-up. "
        + "Mark the test [OwnsApp] to reach a hosted service or a queue's worker.";

    private const string TooLate =
        "The test's calls of the member all came before that. Set the override first, or make the app call the member again.";

    private const string Stored =
        "The real member had run before, so the app may be using a value that it has stored, as in a static field or a singleton. "
        + "If so, override the member that reads that value.";

    private const string Elsewhere = "by another app, in another render mode, or by code outside the test, which [OwnsApp] reaches.";

    private const string Unknown =
        $"Unless the test never got that far, the app may be using a stored value, or the call is made {Elsewhere}";

    public IReadOnlyList<Unused> Find()
    {
        var overrides =
            from point in test.Overrides.All
            where point.IsUnused
            select new Unused($"{point.Info.Name} was set and never called. {Reason(point)}", point.WasAsserted);
        var replacements =
            from note in test.Replacements.UnusedNotes
            select new Unused($"{note} Or it is asked for {Elsewhere}", WasAsserted: false);
        return [.. overrides, .. replacements];
    }

    private string Reason(ArmedPoint point)
    {
        if (point.WasCalledOutsideTests)
        {
            return OutsideTests;
        }

        if (point.Log.Calls.Count > 0)
        {
            return TooLate;
        }

        var explanations = apps.Extensions.Select(extension => extension.ExplainUnused(point.Info, test));
        if (explanations.FirstOrDefault(each => each is not null) is { } explanation)
        {
            return explanation;
        }

        var app = tests.GetCustomAttribute<AppUnderTestAttribute>()?.AssemblyName;
        if (app is not null && WrongPlace(point, AppAssemblies.Of(app)) is { } reason)
        {
            return reason;
        }

        if (point.HadRunBefore)
        {
            return Stored;
        }

        var hasMissedApp = app is not null && test.Scope.PageScope is null && !test.Requests.Any && !apps.RunsElsewhere;
        return hasMissedApp ? $"No request of the test reached {app}: the test did not get that far, or it opened another app." : Unknown;
    }

    private string? WrongPlace(ArmedPoint point, AppAssemblies app)
    {
        var homes = point.Info.Assemblies;
        var home = string.Join(" or ", homes);
        if (!homes.Any(app.All.Contains))
        {
            return $"The member is in {home}, which {app.Name} does not reference, so another app may be the one that calls it. "
                + $"Overrides reach {app.Name} alone.";
        }

        if (apps.RanInWebAssembly && !homes.Any(app.InBrowser.Contains))
        {
            return $"The member is in {home}, on the server, and the test's page ran in WebAssembly. "
                + "In that render mode the app may call another member, of its client project.";
        }

        if (!apps.RanInWebAssembly && !point.HadRunBefore && homes.Any(app.Clients.Contains))
        {
            return $"The member is in the client project {home}, and no page of the test ran in WebAssembly. "
                + "If the app calls it only in that render mode, set RenderOptions.Mode.";
        }

        return null;
    }
}
