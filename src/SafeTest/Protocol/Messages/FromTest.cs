using System.Text.Json.Nodes;

namespace SafeTest.Protocol.Messages;

/// <summary>What a test asks of an app. The first four go to any app, and the others only to a server.</summary>
internal static class FromTest
{
    public static Request? Read(string op, JsonNode json) => op switch
    {
        "original" => new Original(json.Number("call"), json.List("arguments")),
        "instance" => new Instance(json.Number("call")),
        "bridge" => new Bridge(json["expression"]!, json.Number("among")),
        "changed" => new Changed((int?)json["revision"]),
        "describe" => new Describe(json.Text("address"), json.Texts("assemblies"), json.Flag("sharesCaches")),
        "claim" => new Claim(json.Text("point")),
        "replace" => new Replace(ServiceName.Read(json)),
        "own" => new Own(),
        "plan" => new Plan(PlanDescription.Read(json["plan"]!)),
        "reached" => new Reached(json.Flag("circuit")),
        "pagePush" => new PagePush(json.Text("page"), json.Text("text")),
        "end" => new End(),
        _ => null,
    };

    /// <summary>Runs the real member for a call. Each argument is null for the app's own, or a list that holds another value.</summary>
    public sealed record Original(int Call, JsonArray Arguments) : Request<OriginalResult>("original")
    {
        public override JsonNode? WriteAnswer(OriginalResult answer) => answer.Write();

        public override OriginalResult ReadAnswer(JsonNode? answer) => OriginalResult.Read(answer!);

        protected override JsonObject WriteFields() => new() { ["call"] = Call, ["arguments"] = Arguments };
    }

    /// <summary>Asks for the object on which a call was made.</summary>
    public sealed record Instance(int Call) : ValueRequest("instance")
    {
        protected override JsonObject WriteFields() => new() { ["call"] = Call };
    }

    /// <summary>Runs an expression on a component or a service. The answer is a task.</summary>
    public sealed record Bridge(JsonNode Expression, int Target) : ValueRequest("bridge")
    {
        protected override JsonObject WriteFields() => new() { ["expression"] = Expression, ["among"] = Target };
    }

    /// <summary>The test's markup has changed. A server needs no revision here, since every message to it has one.</summary>
    public sealed record Changed(int? Revision = null) : Request("changed")
    {
        protected override JsonObject WriteFields() => Revision is null ? [] : new() { ["revision"] = Revision };
    }

    /// <summary>The first request to a server.</summary>
    public sealed record Describe(string Address, IReadOnlyList<string> Assemblies, bool SharesCaches) : Request<AppDescription>("describe")
    {
        public override JsonNode? WriteAnswer(AppDescription answer) => answer.Write();

        public override AppDescription ReadAnswer(JsonNode? answer) => AppDescription.Read(answer!);

        protected override JsonObject WriteFields() => new()
        {
            ["address"] = Address,
            ["assemblies"] = Assemblies.ToJson(),
            ["sharesCaches"] = SharesCaches,
        };
    }

    /// <summary>Has a server or a script send a point's calls to the test. A script answers whether the point has run before.</summary>
    public sealed record Claim(string Point) : FlagRequest("claim")
    {
        protected override JsonObject WriteFields() => new() { ["point"] = Point };
    }

    /// <summary>Has the server replace a service. The answer is a <c>Replaceability</c>.</summary>
    public sealed record Replace(ServiceName Service) : Request<int>("replace")
    {
        public override JsonNode? WriteAnswer(int answer) => answer;

        public override int ReadAnswer(JsonNode? answer) => (int)answer!;

        protected override JsonObject WriteFields() => Service.Write();
    }

    /// <summary>Asks for all code that belongs to no test. The answer is false if another test has it.</summary>
    public sealed record Own() : FlagRequest("own");

    /// <summary>Tells the server what the next page is to show.</summary>
    public sealed record Plan(PlanDescription Description) : Request("plan")
    {
        protected override JsonObject WriteFields() => new() { ["plan"] = Description.Write() };
    }

    /// <summary>Asks whether any request of the test has reached the server, or whether a circuit has.</summary>
    public sealed record Reached(bool ByCircuit) : FlagRequest("reached")
    {
        protected override JsonObject WriteFields() => ByCircuit ? new() { ["circuit"] = true } : [];
    }

    /// <summary>A message for the server to pass on to a page.</summary>
    public sealed record PagePush(string Page, string Text) : Request("pagePush")
    {
        protected override JsonObject WriteFields() => new() { ["page"] = Page, ["text"] = Text };
    }

    /// <summary>Ends the test's circuits and its scope.</summary>
    public sealed record End() : Request("end");
}
