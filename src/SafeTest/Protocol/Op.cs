using System.Text.Json.Nodes;
using SafeTest.Runtime;

namespace SafeTest.Protocol;

/// <summary>What a request asks for. docs/how-it-works.md describes the protocol.</summary>
internal static class Op
{
    // From the app to the test.
    public const string Hello = "hello";
    public const string Refresh = "refresh";
    public const string Call = "call";
    public const string Callback = "callback";
    public const string Markup = "markup";
    public const string Mounted = "mounted";
    public const string MountEvents = "mountEvents";
    public const string Shown = "shown";
    public const string Cascades = "cascades";
    public const string Service = "service";
    public const string ServiceCall = "serviceCall";
    public const string Crash = "crash";

    // From the test to the app.
    public const string Original = "original";
    public const string Instance = "instance";
    public const string Bridge = "bridge";
    public const string Changed = "changed";

    // From a server to the test. The first three pass on what a WebAssembly app in one of its pages does.
    public const string PagePost = "pagePost";
    public const string PageListens = "pageListens";
    public const string PageLeft = "pageLeft";
    public const string Log = "log";

    // From the test to a server.
    public const string Describe = "describe";
    public const string Claim = "claim";
    public const string Replace = "replace";
    public const string Own = "own";
    public const string Plan = "plan";
    public const string Reached = "reached";
    public const string PagePush = "pagePush";
    public const string End = "end";

    // In both directions.
    public const string Settle = "settle";
    public const string Cancel = "cancel";
    public const string Next = "next";
    public const string Close = "close";

    public static JsonObject Request(string op, params (string Name, JsonNode? Value)[] fields)
    {
        var request = new JsonObject { ["op"] = op };
        foreach (var (name, value) in fields)
        {
            request[name] = value;
        }

        return request;
    }
}
