using System.Text.RegularExpressions;
using Microsoft.Playwright;
using SafeTest.Runtime;

namespace SafeTest.Browsers.Driver;

/// <summary>
/// One test's own attribute for <c>GetByTestId</c>. Playwright has one for the whole process, and writes it into each selector.
/// So a test's choice is kept from Playwright, and is put into the selectors of that test's calls on their way to the driver.
/// </summary>
internal sealed partial class TestIds
{
    private volatile string? attribute;

    /// <summary>Gives selectors whose <see cref="ISelectors.SetTestIdAttribute"/> holds for the calling test alone.</summary>
    public static ISelectors PerTest(ISelectors selectors) => Decorator.Of(selectors, (method, arguments) =>
    {
        if (method != nameof(ISelectors.SetTestIdAttribute) || !PlaywrightInternals.AreKnown || TestScope.Current is not { } test)
        {
            return null;
        }

        var name = (string?)arguments[0];
        ArgumentException.ThrowIfNullOrWhiteSpace(name, "attributeName");
        test.Feature<TestIds>().attribute = name;

        // Any result but null keeps the call from Playwright.
        return name;
    });

    /// <param name="target">One of Playwright's objects, with all that is in it.</param>
    /// <param name="owner">Gives the test that a call belongs to.</param>
    public static void ApplyIn(object target, Func<TestScope?> owner) => DriverCalls.Listen(target, call =>
    {
        if (owner()?.Feature<TestIds>().attribute is not { } name)
        {
            return;
        }

        Rename(call.Arguments, "selector", name);
        if (call.Method == "dragAndDrop")
        {
            Rename(call.Arguments, "source", name);
            Rename(call.Arguments, "target", name);
        }

        if (call["mask"] is IEnumerable<Dictionary<string, object>> given)
        {
            var masks = given.ToList();
            masks.ForEach(mask => Rename(mask, "selector", name));
            call.Arguments["mask"] = masks;
        }
    });

    private static void Rename(IDictionary<string, object> arguments, string key, string name)
    {
        if (arguments.TryGetValue(key, out var value) && value is string selector)
        {
            // A list of names needs quotes. Single ones also do inside a nested selector, which is a JSON string.
            var written = name.Contains(',', StringComparison.Ordinal) ? $"'{name}'" : name;
            arguments[key] = AttributeName().Replace(selector, _ => written);
        }
    }

    [GeneratedRegex(@"(?<=internal:testid=\[)[^=]+")]
    private static partial Regex AttributeName();
}
