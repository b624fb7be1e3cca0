using System.Collections.Concurrent;
using System.Collections.Frozen;
using SafeTest.Browsers.Driver;

namespace SafeTest.Browsers.Reuse;

/// <summary>What one test has done to a reused page through Playwright, and so what has to be undone, if it can be.</summary>
internal sealed class PageUse
{
    // On a page or a context, a call that is not listed counts as lasting, so one that a newer Playwright adds is safe.
    private static readonly FrozenSet<string> Preparations = ["__waitInfo__", "updateSubscription", "setViewportSize", "setNetworkInterceptionPatterns"];

    private static readonly FrozenSet<string> Harmless =
    [
        "addCookies", "ariaSnapshot", "bringToFront", "clearConsoleMessages", "clearCookies", "clearPageErrors", "consoleMessages", "cookies", "goBack", "goForward",
        "keyboardDown", "keyboardInsertText", "keyboardPress", "keyboardType", "keyboardUp", "mouseClick", "mouseDown", "mouseMove", "mouseUp", "mouseWheel",
        "pageErrors", "pause", "pdf", "requestGC", "screenshot", "storageState", "touchscreenTap",
    ];

    private static readonly FrozenSet<string> LastingInFrames = ["addScriptTag", "addStyleTag", "highlight", "setContent"];
    private static readonly FrozenSet<string> MovingTheMouse = ["check", "click", "dblclick", "dragAndDrop", "hover", "mouseClick", "mouseMove", "uncheck"];

    private readonly ConcurrentQueue<DriverCall> calls = new();

    /// <summary>Whether the test has done more than prepare for a mount.</summary>
    public bool HasActed => calls.Any(call => !Preparations.Contains(call.Method));

    public bool HasMovedMouse => calls.Any(call => MovingTheMouse.Contains(call.Method));

    public bool HasRoutes => Count("setNetworkInterceptionPatterns") > 0;

    public bool HasResized => Count("setViewportSize") > 0;

    public bool HasFakedResponses => Count("fulfill") + Count("abort") > 0;

    /// <summary>Why the page cannot be made clean again, if that is so.</summary>
    public string? LastingChange => calls.FirstOrDefault(IsLasting) is { } call ? $"Playwright cannot undo its call of {call.Method}" : null;

    /// <summary>What the test has left unfinished, if anything.</summary>
    public string? LooseEnd =>
        Count("mouseDown") > Count("mouseUp") || Count("keyboardDown") > Count("keyboardUp") ? "it left a key or a mouse button down"
        : calls.FirstOrDefault(call => call.Target is "Frame" or "ElementHandle" && call.IsUnanswered()) is { } call ? $"it did not await its call of {call.Method}"
        : null;

    public void Add(DriverCall call) => calls.Enqueue(call);

    private static bool IsLasting(DriverCall call) => call.Target switch
    {
        "Page" or "BrowserContext" => !Preparations.Contains(call.Method) && !Harmless.Contains(call.Method) && !call.Method.StartsWith("webStorage", StringComparison.Ordinal),
        "Tracing" => !call.Method.StartsWith("tracingGroup", StringComparison.Ordinal),
        _ => LastingInFrames.Contains(call.Method),
    };

    private int Count(string method) => calls.Count(call => call.Method == method);
}
