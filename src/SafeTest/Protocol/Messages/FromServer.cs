using System.Text.Json.Nodes;

namespace SafeTest.Protocol.Messages;

/// <summary>What only a server sends to its test. The requests about a page pass on what the WebAssembly app in it does.</summary>
internal static class FromServer
{
    public static Request? Read(string op, JsonNode json) => op switch
    {
        "pagePost" => new PagePost(json.Text("page"), json.Text("text")),
        "pageListens" => new PageListens(json.Text("page")),
        "pageLeft" => new PageLeft(json.Text("page")),
        "log" => new Log(json.Number("level"), json.Text("category"), json.Text("text")),
        _ => null,
    };

    /// <summary>A page has posted a message to its channel.</summary>
    public sealed record PagePost(string Page, string Text) : Request<PageResponse>("pagePost")
    {
        public override JsonNode? WriteAnswer(PageResponse answer) => answer.Write();

        public override PageResponse ReadAnswer(JsonNode? answer) => PageResponse.Read(answer!);

        protected override JsonObject WriteFields() => new() { ["page"] = Page, ["text"] = Text };
    }

    /// <summary>A page has opened its WebSocket.</summary>
    public sealed record PageListens(string Page) : Request("pageListens")
    {
        protected override JsonObject WriteFields() => new() { ["page"] = Page };
    }

    /// <summary>A page's WebSocket has closed.</summary>
    public sealed record PageLeft(string Page) : Request("pageLeft")
    {
        protected override JsonObject WriteFields() => new() { ["page"] = Page };
    }

    /// <summary>A log entry that the server has written as part of the test.</summary>
    public sealed record Log(int Level, string Category, string Text) : Request("log")
    {
        protected override JsonObject WriteFields() => new() { ["level"] = Level, ["category"] = Category, ["text"] = Text };
    }
}
