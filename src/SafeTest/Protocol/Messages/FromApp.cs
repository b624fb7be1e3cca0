using System.Text.Json.Nodes;

namespace SafeTest.Protocol.Messages;

/// <summary>What an app asks of its test. The app is a WebAssembly app, a page's script or a server.</summary>
internal static class FromApp
{
    public static Request? Read(string op, JsonNode json) => op switch
    {
        "hello" => new Hello(),
        "join" => new Join(),
        "scriptPlan" => new Plan(),
        "notice" => new Notice(json.Text("name"), json["detail"]),
        "refresh" => new Refresh(),
        "call" => new Call(json.Number("call"), json.Text("point"), json.Texts("typeArguments"), json.List("arguments")),
        "markup" => new Markup(json.Number("stage")),
        "callback" => new Callback(json.Number("callback"), json.List("arguments")),
        "mounted" => new Mounted(json.Number("stage"), json.Flag("isInRightMode"), (int?)json["routerMode"]),
        "mountEvents" => new MountEvents(json.Number("stage"), json.Number("events")),
        "shown" => new Shown(),
        "service" => new ReplacedServices(json.Text("type")),
        "serviceCall" => new ServiceCall(ServiceName.Read(json), json.Number("instance"), json["method"]!, json.List("arguments")),
        "crash" => new Crash(json.Text("place"), json["exception"]!),
        _ => null,
    };

    /// <summary>The first request of a WebAssembly app.</summary>
    public sealed record Hello() : Request<Welcome?>("hello")
    {
        public override JsonNode? WriteAnswer(Welcome? answer) => answer?.Write();

        public override Welcome? ReadAnswer(JsonNode? answer) => answer is null ? null : Welcome.Read(answer);
    }

    /// <summary>The first request of a page's script. The answer is whether the test takes it on.</summary>
    public sealed record Join() : FlagRequest("join");

    /// <summary>A page's script asks what the test wants it to show.</summary>
    public sealed record Plan() : ValueRequest("scriptPlan");

    /// <summary>An event in a page's script.</summary>
    public sealed record Notice(string Name, JsonNode? Detail) : Request("notice")
    {
        protected override JsonObject WriteFields() => new() { ["name"] = Name, ["detail"] = Detail };
    }

    /// <summary>Asks for nothing. Every response to a page lists the overridden points, and that list is what the page wants.</summary>
    public sealed record Refresh() : Request("refresh");

    /// <summary>A call of an overridden point. With no answer, the app runs the real member.</summary>
    public sealed record Call(int Id, string Point, IReadOnlyList<string> TypeArguments, JsonArray Arguments) : Request<CallResult?>("call")
    {
        public override JsonNode? WriteAnswer(CallResult? answer) => answer?.Write();

        public override CallResult? ReadAnswer(JsonNode? answer) => answer is null ? null : CallResult.Read(answer);

        protected override JsonObject WriteFields() => new()
        {
            ["call"] = Id,
            ["point"] = Point,
            ["typeArguments"] = TypeArguments.ToJson(),
            ["arguments"] = Arguments,
        };
    }

    /// <summary>Asks for the frames of the test's markup.</summary>
    public sealed record Markup(int Stage) : Request<JsonArray>("markup")
    {
        public override JsonNode? WriteAnswer(JsonArray answer) => answer;

        public override JsonArray ReadAnswer(JsonNode? answer) => answer as JsonArray ?? [];

        protected override JsonObject WriteFields() => new() { ["stage"] = Stage };
    }

    /// <summary>Runs a delegate that the test has handed to the app, as in its markup.</summary>
    public sealed record Callback(int Id, JsonArray Arguments) : ValueRequest("callback")
    {
        protected override JsonObject WriteFields() => new() { ["callback"] = Id, ["arguments"] = Arguments };
    }

    /// <summary>The app has begun to render the mount, or has found that it runs in the wrong mode for it.</summary>
    public sealed record Mounted(int Stage, bool IsInRightMode, int? RouterMode) : Request("mounted")
    {
        protected override JsonObject WriteFields() => new()
        {
            ["stage"] = Stage,
            ["isInRightMode"] = IsInRightMode,
            ["routerMode"] = RouterMode,
        };
    }

    /// <summary>What the app has done on the way to the mount, or in place of showing it.</summary>
    public sealed record MountEvents(int Stage, int Events) : Request("mountEvents")
    {
        protected override JsonObject WriteFields() => new() { ["stage"] = Stage, ["events"] = Events };
    }

    /// <summary>A reused page shows the mount.</summary>
    public sealed record Shown() : Request("shown");

    /// <summary>Asks which services of a type the test has replaced.</summary>
    public sealed record ReplacedServices(string Type) : Request<IEnumerable<ServiceName>>("service")
    {
        public override JsonNode? WriteAnswer(IEnumerable<ServiceName> answer) => answer.Select(service => service.Write()).ToJson();

        public override IEnumerable<ServiceName> ReadAnswer(JsonNode? answer) =>
            (answer as JsonArray ?? []).Select(service => ServiceName.Read(service!));

        protected override JsonObject WriteFields() => new() { ["type"] = Type };
    }

    /// <summary>A call of a replaced service. The test creates a replacement for each new number of an instance.</summary>
    public sealed record ServiceCall(ServiceName Service, int Instance, JsonNode Method, JsonArray Arguments) : ValueRequest("serviceCall")
    {
        protected override JsonObject WriteFields()
        {
            var json = Service.Write();
            json["instance"] = Instance;
            json["method"] = Method;
            json["arguments"] = Arguments;
            return json;
        }
    }

    /// <summary>An exception that the app did not handle.</summary>
    public sealed record Crash(string Place, JsonNode Exception) : Request("crash")
    {
        protected override JsonObject WriteFields() => new() { ["place"] = Place, ["exception"] = Exception };
    }
}
