using System.Text.Json.Nodes;

namespace SafeTest.Protocol.Messages;

/// <summary>What a test asks only of a page's script. No .NET code reads these.</summary>
internal static class ToScript
{
    /// <summary>The page's WebSocket is open, so the page will be told of each claim, and need not ask.</summary>
    public sealed record Listening() : Request("listening");

    /// <summary>Calls a function that the page has handed to the test, on the object in which it was found.</summary>
    public sealed record Invoke(int Function, int? Owner, JsonArray Arguments) : ValueRequest("invoke")
    {
        protected override JsonObject WriteFields() => new() { ["function"] = Function, ["owner"] = Owner, ["arguments"] = Arguments };
    }

    /// <summary>Calls a point. The answer is a task.</summary>
    public sealed record Run(string Point, JsonArray Arguments) : ValueRequest("run")
    {
        protected override JsonObject WriteFields() => new() { ["point"] = Point, ["arguments"] = Arguments };
    }
}
