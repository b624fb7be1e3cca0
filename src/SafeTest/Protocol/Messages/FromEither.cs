using System.Text.Json.Nodes;

namespace SafeTest.Protocol.Messages;

/// <summary>What both ends of a link send.</summary>
internal static class FromEither
{
    public static Request? Read(string op, JsonNode json) => op switch
    {
        "settle" => new Settle(json.Number("id"), json["outcome"]!),
        "cancel" => new Cancel(json.Number("id")),
        "next" => new Next(json.Number("stream"), (int?)json["reader"]),
        "close" => new Close(json.Number("reader")),
        "cascades" => new Cascades(),
        _ => null,
    };

    /// <summary>A task that has crossed is complete.</summary>
    public sealed record Settle(int Id, JsonNode Outcome) : Request("settle")
    {
        protected override JsonObject WriteFields() => new() { ["id"] = Id, ["outcome"] = Outcome };
    }

    /// <summary>A token that has crossed is cancelled.</summary>
    public sealed record Cancel(int Id) : Request("cancel")
    {
        protected override JsonObject WriteFields() => new() { ["id"] = Id };
    }

    /// <summary>Asks for the next item of an async stream. With no reader, this starts a new enumeration.</summary>
    public sealed record Next(int Stream, int? Reader) : Request<StreamStep>("next")
    {
        public override JsonNode? WriteAnswer(StreamStep answer) => answer.Write();

        public override StreamStep ReadAnswer(JsonNode? answer) => StreamStep.Read(answer!);

        protected override JsonObject WriteFields() => new() { ["stream"] = Stream, ["reader"] = Reader };
    }

    /// <summary>Ends an enumeration of an async stream.</summary>
    public sealed record Close(int Reader) : Request("close")
    {
        protected override JsonObject WriteFields() => new() { ["reader"] = Reader };
    }

    /// <summary>Asks for the values that a wrapper cascades. A page asks its test, which asks the server if that is elsewhere.</summary>
    public sealed record Cascades() : ValueRequest("cascades");
}
