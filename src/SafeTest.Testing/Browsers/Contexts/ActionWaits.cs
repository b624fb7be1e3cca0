using System.Collections.Frozen;
using Microsoft.Playwright;
using SafeTest.Browsers.Driver;

namespace SafeTest.Browsers.Contexts;

/// <summary>
/// Holds an action back while its target is prerendered markup, which would swallow it. The marks of prerendered.js
/// are enough for an action that waits until its element takes the pointer. All others wait here.
/// </summary>
internal static class ActionWaits
{
    private const string Mark = "[data-safetest-prerendered]";

    private static readonly string UntilElementIsLive = Scripts.WaitUntil("elementIsLive.js");
    private static readonly string UntilPageTakesInput = Scripts.WaitUntil("pageTakesInput.js");

    private static readonly FrozenSet<string> WithPointer = ["check", "click", "dblclick", "dragAndDrop", "hover", "tap", "uncheck"];
    private static readonly FrozenSet<string> WithoutPointer =
    [
        "blur", "dispatchEvent", "drop", "fill", "focus", "press", "scrollIntoViewIfNeeded", "selectOption", "selectText",
        "setInputFiles", "type",
    ];

    // A locator does these by finding an element first.
    private static readonly FrozenSet<string> InTwoSteps = ["Scroll into view", "Select text"];
    private static readonly FrozenSet<string> OfKeyboard = ["keyboardDown", "keyboardInsertText", "keyboardPress", "keyboardType"];
    private static readonly FrozenSet<string> OfMouse = ["mouseClick", "mouseDown", "mouseMove", "mouseWheel", "touchscreenTap"];

    public static void AddTo(IBrowserContext context) => DriverCalls.Listen(context, call => call.Preparation = WaitBefore(call));

    private static Func<Task>? WaitBefore(DriverCall call) => call.Subject switch
    {
        IFrame frame when IsOnElement(call) => () => WaitForTargetsAsync(frame, call),
        IElementHandle element when IsOnElement(call) => () => WithinLimitAsync(call, element.EvaluateAsync(UntilElementIsLive)),
        IPage page when IsRawInput(call) => () => WithinLimitAsync(call, WaitForPageAsync(page, call)),
        _ => null,
    };

    private static bool IsRawInput(DriverCall call) => OfKeyboard.Contains(call.Method) || OfMouse.Contains(call.Method);

    private static bool IsOnElement(DriverCall call) =>
        WithoutPointer.Contains(call.Method)
        || (WithPointer.Contains(call.Method) && call["force"] is true)
        || (call is { Method: "waitForSelector", Title: { } title } && InTwoSteps.Contains(title));

    private static async Task WaitForTargetsAsync(IFrame frame, DriverCall call)
    {
        foreach (var selector in new[] { call["selector"], call["source"], call["target"] }.OfType<string>())
        {
            var target = call["strict"] is true ? frame.Locator(selector) : frame.Locator(selector).First;
            var prerendered = target.And(frame.Locator($"{Mark}, {Mark} *"));
            if (await target.CountAsync().ConfigureAwait(false) > 0 && await prerendered.CountAsync().ConfigureAwait(false) == 0)
            {
                continue;
            }

            // The element may not exist yet, as in a page that is still loading.
            await target.WaitForAsync(new() { State = WaitForSelectorState.Attached, Timeout = call.Timeout }).ConfigureAwait(false);
            var becomingLive = prerendered.WaitForAsync(new() { State = WaitForSelectorState.Detached, Timeout = 0 });
            await WithinLimitAsync(call, becomingLive).ConfigureAwait(false);
        }
    }

    private static Task<bool> WaitForPageAsync(IPage page, DriverCall call) =>
        Scripts.EvaluateAsync<bool>(page, UntilPageTakesInput, new { isKey = OfKeyboard.Contains(call.Method) });

    private static async Task WithinLimitAsync(DriverCall call, Task waiting)
    {
        var limit = call.Timeout switch
        {
            null => ContextSettings.PageTimeout,
            0 => Timeout.InfiniteTimeSpan,
            { } given => TimeSpan.FromMilliseconds(given),
        };
        try
        {
            await waiting.WaitAsync(limit).ConfigureAwait(false);
        }
        catch (TimeoutException)
        {
            throw new TimeoutException(
                $"Timeout {limit.TotalMilliseconds:0}ms exceeded. "
                + $"'{call.Title ?? call.Method}' waited for {call["selector"] ?? "its target"}, "
                + "which is prerendered markup that Blazor has not made interactive. "
                + "Open the page with RenderAsync, which says what keeps Blazor from starting.");
        }
    }
}
