using System.Text.Json.Nodes;

namespace SafeTest.Protocol.Messages;

/// <summary>The settings of a mount, without its markup. The class <c>Mount</c> explains each.</summary>
internal sealed record MountDescription
{
    public required string Path { get; init; }

    public required bool YieldsRoot { get; init; }

    public required string? PageName { get; init; }

    public required bool FollowsRoutes { get; init; }

    public required int? Mode { get; init; }

    public required int? FallbackMode { get; init; }

    public required string? LayoutName { get; init; }

    public required int Events { get; init; }

    public static MountDescription Read(JsonNode json) => new()
    {
        Path = json.Text("path"),
        YieldsRoot = json.Flag("yieldsRoot"),
        PageName = (string?)json["page"],
        FollowsRoutes = json.Flag("followsRoutes"),
        Mode = (int?)json["mode"],
        FallbackMode = (int?)json["fallbackMode"],
        LayoutName = (string?)json["layout"],
        Events = json.Number("events"),
    };

    public JsonObject Write() => new()
    {
        ["path"] = Path,
        ["yieldsRoot"] = YieldsRoot,
        ["page"] = PageName,
        ["followsRoutes"] = FollowsRoutes,
        ["mode"] = Mode,
        ["fallbackMode"] = FallbackMode,
        ["layout"] = LayoutName,
        ["events"] = Events,
    };
}
