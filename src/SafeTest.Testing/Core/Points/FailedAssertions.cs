using Microsoft.Playwright;
using SafeTest.Reflection;

namespace SafeTest.Core.Points;

/// <summary>
/// Tells a failed assertion from an exception that a test throws for the app to handle. docs/failures.md states the rule.
/// </summary>
internal static class FailedAssertions
{
    // By name, since this assembly references no test runner or assertion library.
    private static readonly string[] Libraries =
    [
        "Microsoft.VisualStudio.TestTools.", "Microsoft.VisualStudio.TestPlatform.", "NUnit.", "Xunit.", "TUnit.",
        "Bunit.", "Shouldly.", "FluentAssertions.", "AwesomeAssertions.",
    ];

    public static bool Include(Exception exception) =>
        exception is SafeTestException
        || IsPlaywrightAssertion(exception)
        || TypeHierarchy.Lineage(exception.GetType()).Any(IsFromAssertionLibrary)
        || exception.GetType().GetInterfaces().Any(mark => mark.Name == "IAssertionException");

    private static bool IsFromAssertionLibrary(Type type) =>
        type.Name.Contains("Assert", StringComparison.Ordinal)
        && Libraries.Any(library => $"{type.Namespace}.".StartsWith(library, StringComparison.Ordinal));

    // Playwright has one exception type for assertions and all else.
    private static bool IsPlaywrightAssertion(Exception exception) =>
        exception is PlaywrightException
        && exception.TargetSite?.Module.Assembly == typeof(PlaywrightException).Assembly
        && exception.Message.Contains(" expected ", StringComparison.Ordinal);
}
