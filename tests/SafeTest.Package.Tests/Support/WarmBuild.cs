using System.Collections.Concurrent;

namespace SafeTest.Package.Tests.Support;

/// <summary>
/// Runs dotnet commands on MSBuild servers, since starting MSBuild is most of a small build. The servers are this
/// test run's own, so none holds an older build of SafeTest's tasks, and each ends when it has been idle for a while.
/// </summary>
internal static class WarmBuild
{
    /// <summary>For Release builds of this repository, whose Debug build has been through the same rules. SafeTest's own analyzers still run.</summary>
    public static readonly string[] WithoutStyleRules = ["-p:EnableNETAnalyzers=false", "-p:EnforceCodeStyleInBuild=false"];

    // A server takes one build at a time, and is found by its salt.
    private static readonly ConcurrentStack<string> Idle = new();

    public static async Task<Outcome> RunAsync(string folder, IReadOnlyDictionary<string, string> environment, params string[] arguments)
    {
        var salt = Idle.TryPop(out var idle) ? idle : Guid.NewGuid().ToString("N");
        var withServer = new Dictionary<string, string>(environment)
        {
            ["DOTNET_CLI_USE_MSBUILD_SERVER"] = "1",
            ["MSBUILDDISABLENODEREUSE"] = null,
            ["MSBUILDNODEHANDSHAKESALT"] = salt,
            ["MSBUILDNODECONNECTIONTIMEOUT"] = "45000",
        };

        // Any further node would start cold. A later -m in the arguments wins.
        string[] oneNode = arguments[0] is "build" or "publish" or "pack" or "msbuild" ? ["-m:1"] : [];
        var outcome = await Child.RunAsync(folder, withServer, [Child.Dotnet, arguments[0], .. oneNode, .. arguments[1..]]);
        Idle.Push(salt);
        return outcome;
    }
}
