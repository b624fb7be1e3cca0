using System.ComponentModel;
using System.Diagnostics;
using SafeTest.JavaScript.Linking;
using SafeTest.JavaScript.Points;
using SafeTest.Points;
using SafeTest.Runtime;

namespace SafeTest.JavaScript;

/// <summary>What the generated points of a front end are built on. Not for use in source code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class JsPoints
{
    /// <summary>Describes a marked declaration.</summary>
    /// <param name="id">The id that the test build gave its guard.</param>
    /// <param name="name">Its path under <c>Overrides</c>.</param>
    /// <param name="kind">What it is.</param>
    public static PointInfo Info(string id, string name, JsPointKind kind) =>
        new(id, name, [], [], returnsValueTask: false) { InPage = new JsPoint(id, $"Overrides.{name}", kind) };

    /// <summary>Calls a marked function in the test's page, and awaits its result.</summary>
    [StackTraceHidden]
    public static Task<TResult> CallAsync<TResult>(string id, object?[] arguments)
    {
        ArgumentNullException.ThrowIfNull(id);
        var name = id[(id.LastIndexOf('#') + 1)..];
        if (TestScope.Current is not { HasEnded: false } test)
        {
            throw new SafeTestException(
                $"CallAsync of {name} was used where no test is running. Use it in a test of a SafePageTest class.");
        }

        return JsPage.Of(new(test)).CallAsync<TResult>(id, name, arguments);
    }

    /// <summary>Whether a point is a constant, whose value a document keeps.</summary>
    internal static bool IsConstant(PointInfo point) => point.InPage is JsPoint { Kind: JsPointKind.Value };
}
