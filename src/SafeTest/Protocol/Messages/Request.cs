using System.Text.Json.Nodes;

namespace SafeTest.Protocol.Messages;

/// <summary>
/// What one end of a link asks of the other. A field of type <see cref="JsonNode"/> or <see cref="JsonArray"/> holds encoded
/// values, which the protocol carries unread. Types go by their full names, and the enums of other assemblies as numbers.
/// </summary>
/// <param name="Op">The request's name in JSON and in error messages.</param>
internal abstract record Request(string Op)
{
    public JsonObject Write()
    {
        var json = WriteFields();
        json.Insert(0, "op", Op);
        return json;
    }

    protected virtual JsonObject WriteFields() => [];
}

/// <summary>A request whose answer has a value.</summary>
internal abstract record Request<TAnswer>(string Op) : Request(Op)
{
    public abstract JsonNode? WriteAnswer(TAnswer answer);

    /// <summary>A WebAssembly app that has lost its test reads null for every answer.</summary>
    public abstract TAnswer ReadAnswer(JsonNode? answer);
}

/// <summary>A request whose answer is an encoded value.</summary>
internal abstract record ValueRequest(string Op) : Request<JsonNode?>(Op)
{
    public override JsonNode? WriteAnswer(JsonNode? answer) => answer;

    public override JsonNode? ReadAnswer(JsonNode? answer) => answer;
}

/// <summary>A request whose answer is yes or no.</summary>
internal abstract record FlagRequest(string Op) : Request<bool>(Op)
{
    public override JsonNode? WriteAnswer(bool answer) => answer;

    public override bool ReadAnswer(JsonNode? answer) => (bool?)answer == true;
}
