using System.Globalization;
using System.Text.Json.Nodes;

namespace SafeTest.Protocol.Messages;

/// <summary>What an override has made of a call.</summary>
/// <param name="Name">The point's name, for errors.</param>
/// <param name="Written">The <c>ref</c> and <c>out</c> values.</param>
/// <param name="StaysOpen">Whether the test may still ask for the original or the instance.</param>
internal sealed record CallResult(string Name, IReadOnlyList<WrittenArgument> Written, bool StaysOpen)
{
    public JsonNode? Result { get; init; }

    /// <summary>Set in place of <see cref="Result"/> if the override returns a result of the original that could not cross.</summary>
    public int? OriginalResultId { get; init; }

    public static CallResult Read(JsonNode json)
    {
        var written = json["written"]!.AsObject()
            .Select(each => new WrittenArgument(int.Parse(each.Key, CultureInfo.InvariantCulture), each.Value));
        return new(json.Text("name"), [.. written], json.Flag("staysOpen"))
        {
            Result = json["result"],
            OriginalResultId = (int?)json["originalResult"],
        };
    }

    public JsonObject Write()
    {
        var written = Written.Select(each => KeyValuePair.Create(each.Position.ToString(CultureInfo.InvariantCulture), each.Value));
        return new()
        {
            ["name"] = Name,
            ["written"] = new JsonObject(written),
            ["staysOpen"] = StaysOpen,
            ["result"] = Result,
            ["originalResult"] = OriginalResultId,
        };
    }
}

internal sealed record WrittenArgument(int Position, JsonNode? Value);
