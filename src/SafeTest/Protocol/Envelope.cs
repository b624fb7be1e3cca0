using System.Text.Json.Nodes;
using SafeTest.Protocol.Messages;

namespace SafeTest.Protocol;

/// <summary>One message on a link: a request or an outcome, with what the transport needs to deliver it.</summary>
internal sealed record Envelope
{
    public Request? Request { get; init; }

    /// <summary>The number of the request, if its sender waits for the outcome.</summary>
    public int? Asks { get; init; }

    /// <summary>The value or exception that a request has led to. <see cref="Wire.Open"/> reads it.</summary>
    public JsonNode? Outcome { get; init; }

    /// <summary>The number of the request that the outcome belongs to.</summary>
    public int? Answers { get; init; }

    /// <summary>To a server: the number of the server's own request whose blocked thread is to serve this one.</summary>
    public int? Within { get; init; }

    /// <summary>From a page: a number that is the same for all the posts of one blocking request.</summary>
    public int? Conversation { get; init; }

    /// <summary>From a test: the revision of its markup.</summary>
    public int? Revision { get; init; }

    /// <summary>In a response to a page: the ids of the overridden points.</summary>
    public IReadOnlyList<string>? Claims { get; init; }

    /// <summary>In a response to a page: where components in Auto mode are to run. channel.js reads this.</summary>
    public string? AutoMode { get; init; }

    public bool IsEmpty => this == new Envelope();

    public static Envelope Read(string text)
    {
        var json = Wire.Read(text);
        return new()
        {
            Request = json["request"] is { } request ? ReadRequest(request) : null,
            Asks = (int?)json["asks"],
            Outcome = json["outcome"],
            Answers = (int?)json["answers"],
            Within = (int?)json["within"],
            Conversation = (int?)json["conversation"],
            Revision = (int?)json["revision"],
            Claims = json["claims"] is null ? null : json.Texts("claims"),
            AutoMode = (string?)json["autoMode"],
        };
    }

    public string Write()
    {
        var json = new JsonObject();
        Add("request", Request?.Write());
        Add("asks", Asks);
        Add("outcome", Outcome);
        Add("answers", Answers);
        Add("within", Within);
        Add("conversation", Conversation);
        Add("revision", Revision);
        Add("claims", Claims?.ToJson());
        Add("autoMode", AutoMode);
        return Wire.Write(json);

        void Add(string field, JsonNode? value)
        {
            if (value is not null)
            {
                json[field] = value;
            }
        }
    }

    private static Request ReadRequest(JsonNode json)
    {
        var op = json.Text("op");
        var request = FromTest.Read(op, json) ?? FromEither.Read(op, json) ?? FromApp.Read(op, json) ?? FromServer.Read(op, json);
        return request ?? throw new InvalidDataException($"There is no request '{op}'.");
    }
}
