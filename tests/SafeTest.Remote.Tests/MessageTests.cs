using System.Text.Json.Nodes;
using SafeTest.Protocol;
using SafeTest.Protocol.Messages;

namespace SafeTest.Remote.Tests;

/// <summary>Messages are read and written by hand, so a field could get lost in either direction.</summary>
[TestClass]
public class MessageTests
{
    private const string Plan = """
        "stage": 1, "hasWrapper": true,
        "mount": { "path": "/a", "yieldsRoot": true, "page": "P", "followsRoutes": true,
            "mode": 1, "fallbackMode": 2, "layout": "L", "events": 3 }
        """;

    private const string Service = """ "type": "T", "key": { "type": "K", "text": "k" } """;

    /// <summary>Each request, with an answer if it has one.</summary>
    public static IEnumerable<(string Request, string Answer)> Samples =>
    [
        ("""{ "op": "hello" }""", $$"""{ {{Plan}}, "replaceable": ["T"], "isKept": true }"""),
        ("""{ "op": "refresh" }""", null),
        ("""{ "op": "join" }""", "true"),
        ("""{ "op": "scriptPlan" }""", """{ "s": "=a" }"""),
        ("""{ "op": "notice", "name": "n", "detail": "=a" }""", null),
        (
            """{ "op": "call", "call": 1, "point": "p", "typeArguments": ["T"], "arguments": ["=a"] }""",
            """{ "name": "n", "written": { "2": "=b" }, "staysOpen": true, "result": "=c", "originalResult": 3 }"""),
        ("""{ "op": "markup", "stage": 1 }""", """[{ "kind": "text" }]"""),
        ("""{ "op": "callback", "callback": 1, "arguments": ["=a"] }""", """{ "s": "=b" }"""),
        ("""{ "op": "mounted", "stage": 1, "isInRightMode": true, "routerMode": 2 }""", null),
        ("""{ "op": "mountEvents", "stage": 1, "events": 2 }""", null),
        ("""{ "op": "shown" }""", null),
        ("""{ "op": "service", "type": "T" }""", $$"""[{ {{Service}} }, { "type": "T" }]"""),
        ($$"""{ "op": "serviceCall", {{Service}}, "instance": 1, "method": { "name": "m" }, "arguments": ["=a"] }""", """{ "s": "=b" }"""),
        ("""{ "op": "crash", "place": "p", "exception": { "code": 1 } }""", null),
        ("""{ "op": "pagePost", "page": "p", "text": "t" }""", """{ "text": "u", "hasStaticShell": true, "mountEvents": 1 }"""),
        ("""{ "op": "pageListens", "page": "p" }""", null),
        ("""{ "op": "pageLeft", "page": "p" }""", null),
        ("""{ "op": "log", "level": 1, "category": "c", "text": "t" }""", null),
        ("""{ "op": "original", "call": 1, "arguments": [null, ["=a"]] }""", """{ "index": 2, "result": "=b", "arguments": ["=c"] }"""),
        ("""{ "op": "instance", "call": 1 }""", """{ "s": "=a" }"""),
        ("""{ "op": "bridge", "expression": { "target": "T" }, "among": 1 }""", """{ "task": 2 }"""),
        ("""{ "op": "changed", "revision": 1 }""", null),
        (
            """{ "op": "describe", "address": "a", "assemblies": ["A", "B"], "sharesCaches": true }""",
            """{ "app": "A", "shapes": ["s", null], "modes": [0, 2] }"""),
        ("""{ "op": "claim", "point": "p" }""", "true"),
        ($$"""{ "op": "replace", {{Service}} }""", "3"),
        ("""{ "op": "own" }""", "true"),
        ($$"""{ "op": "plan", "plan": { {{Plan}} } }""", null),
        ("""{ "op": "reached", "circuit": true }""", "true"),
        ("""{ "op": "pagePush", "page": "p", "text": "t" }""", null),
        ("""{ "op": "end" }""", null),
        ("""{ "op": "settle", "id": 1, "outcome": { "value": "=a" } }""", null),
        ("""{ "op": "cancel", "id": 1 }""", null),
        ("""{ "op": "next", "stream": 1, "reader": 2 }""", """{ "reader": 3, "next": { "task": 4 } }"""),
        ("""{ "op": "close", "reader": 1 }""", null),
        ("""{ "op": "cascades" }""", """[{ "type": "T" }]"""),
    ];

    /// <summary>Only a page's script reads these.</summary>
    private static (Request Request, string Json)[] WrittenSamples =>
    [
        (new ToScript.Listening(), """{ "op": "listening" }"""),
        (new ToScript.Invoke(1, 2, ["=a"]), """{ "op": "invoke", "function": 1, "owner": 2, "arguments": ["=a"] }"""),
        (new ToScript.Run("p", ["=a"]), """{ "op": "run", "point": "p", "arguments": ["=a"] }"""),
    ];

    [TestMethod]
    public void Every_request_has_a_sample()
    {
        var all = typeof(Request).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(Request)) && !type.IsAbstract);
        var sampled = Samples.Select(sample => Read(sample.Request)).Concat(WrittenSamples.Select(sample => sample.Request));

        CollectionAssert.AreEquivalent(all.ToList(), sampled.Select(request => request.GetType()).ToList());
    }

    [TestMethod]
    public void A_request_to_a_script_has_the_fields_that_the_script_reads()
    {
        foreach (var (request, json) in WrittenSamples)
        {
            Assert.IsTrue(JsonNode.DeepEquals(JsonNode.Parse(json), request.Write()), request.Op);
        }
    }

    [TestMethod]
    [DynamicData(nameof(Samples))]
    public void A_request_and_its_answer_are_written_as_they_were_read(string request, string answer)
    {
        var read = Read(request);
        Assert.IsTrue(JsonNode.DeepEquals(JsonNode.Parse(request), Detached(read).Write()));

        var readAnswer = read.GetType().GetMethod(nameof(ValueRequest.ReadAnswer));
        Assert.AreEqual(answer is null, readAnswer is null);
        if (answer is not null)
        {
            var value = Detached(readAnswer.Invoke(read, [JsonNode.Parse(answer)]));
            var written = (JsonNode)read.GetType().GetMethod(nameof(ValueRequest.WriteAnswer)).Invoke(read, [value]);
            Assert.IsTrue(JsonNode.DeepEquals(JsonNode.Parse(answer), written), written.ToJsonString());
        }
    }

    private static Request Read(string request) => Envelope.Read($$"""{ "request": {{request}} }""").Request;

    /// <summary>Takes a message's encoded values out of the JSON that they were read from, since a node can have only one parent.</summary>
    private static T Detached<T>(T message)
    {
        var properties = message is JsonNode or IEnumerable<object> ? [] : message.GetType().GetProperties();
        var values = properties.Select(property => property.GetValue(message));
        var written = (message as CallResult)?.Written.Select(argument => argument.Value) ?? [];
        foreach (var node in values.OfType<JsonNode>().Concat(written))
        {
            node.Parent.AsObject().Remove(node.GetPropertyName());
        }

        return message;
    }
}
