using System.Collections.Concurrent;
using System.Collections.Frozen;
using SafeTest.Browsers.Driver;

namespace SafeTest.Browsers.Reuse;

/// <summary>
/// What one test has done to a reused page through Playwright. That decides what has to be undone, and whether it can be.
/// </summary>
internal sealed class PageUse
{
    private static readonly FrozenSet<string> Preparations =
        ["__waitInfo__", "updateSubscription", "setViewportSize", "setNetworkInterceptionPatterns"];

    private static readonly FrozenSet<string> Harmless =
    [
        "addCookies", "ariaSnapshot", "bringToFront", "clearConsoleMessages", "clearCookies", "clearPageErrors", "consoleMessages",
        "cookies", "goBack", "goForward", "keyboardDown", "keyboardInsertText", "keyboardPress", "keyboardType", "keyboardUp",
        "mouseClick", "mouseDown", "mouseMove", "mouseUp", "mouseWheel", "pageErrors", "pause", "pdf", "requestGC", "screenshot",
        "storageState", "touchscreenTap",
    ];

    private static readonly FrozenSet<string> LastingInFrames = ["addScriptTag", "addStyleTag", "highlight", "setContent"];

    private static readonly FrozenSet<string> MovingTheMouse =
        ["check", "click", "dblclick", "dragAndDrop", "hover", "mouseClick", "mouseMove", "uncheck"];

    private readonly ConcurrentQueue<DriverCall> calls = new();

    /// <summary>Whether the test has done more than prepare for a mount.</summary>
    public bool HasActed => calls.Any(call => !Preparations.Contains(call.Method));

    public bool HasMovedMouse => calls.Any(call => MovingTheMouse.Contains(call.Method));

    public bool HasRoutes => Count("setNetworkInterceptionPatterns") > 0;

    public bool HasResized => Count("setViewportSize") > 0;

    public bool HasFakedResponses => Count("fulfill") + Count("abort") > 0;

    /// <summary>Why the page cannot be made clean again, or null if it can.</summary>
    public string? LastingChange =>
        calls.FirstOrDefault(IsLasting) is { } call ? $"Playwright cannot undo its call of {call.Method}" : null;

    /// <summary>What the test has left unfinished, or null.</summary>
    public string? Unfinished
    {
        get
        {
            if (Count("mouseDown") > Count("mouseUp") || Count("keyboardDown") > Count("keyboardUp"))
            {
                return "it left a key or a mouse button down";
            }

            var unanswered = calls.FirstOrDefault(call => call.Target is "Frame" or "ElementHandle" && call.IsUnanswered());
            return unanswered is null ? null : $"it did not await its call of {unanswered.Method}";
        }
    }

    public void Add(DriverCall call) => calls.Enqueue(call);

    private static bool IsLasting(DriverCall call) => call.Target switch
    {
        // A call that is not listed counts as lasting, which is the safe side for a call that a newer Playwright adds.
        "Page" or "BrowserContext" => !CanBeUndone(call.Method),
        "Tracing" => !call.Method.StartsWith("tracingGroup", StringComparison.Ordinal),
        _ => LastingInFrames.Contains(call.Method),
    };

    private static bool CanBeUndone(string method) =>
        Preparations.Contains(method) || Harmless.Contains(method) || method.StartsWith("webStorage", StringComparison.Ordinal);

    private int Count(string method) => calls.Count(call => call.Method == method);
}
