namespace Scenarios;

internal static class Host
{
    public const string Renderer = "Server";
}
