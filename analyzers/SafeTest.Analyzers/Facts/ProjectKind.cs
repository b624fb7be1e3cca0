using Microsoft.CodeAnalysis;

namespace SafeTest.Analyzers.Facts;

/// <summary>Tells apps from test projects. References alone cannot, since a test project has all the references of its app.</summary>
internal static class ProjectKind
{
    private static readonly HashSet<string> ServerHosts =
        ["WebApplication", "WebHost", "WebHostBuilder", "ConfigureWebHost", "ConfigureWebHostDefaults"];

    public static bool HasTestApi(this Compilation compilation) =>
        compilation.ReferencedAssemblyNames.Any(identity => identity.Name == "SafeTest.Testing");

    /// <summary>Whether the entry point starts a web server or a WebAssembly app.</summary>
    public static bool IsApp(this Compilation compilation, CancellationToken cancellation) =>
        compilation.GetEntryPoint(cancellation) is { } main
        && TokensInFileOf(main, cancellation).Any(token => token == "WebAssemblyHostBuilder" || ServerHosts.Contains(token));

    /// <summary>The entry point, if it starts a web server. A WebAssembly app's entry point runs again for each page.</summary>
    public static IMethodSymbol? ServerEntryPoint(this Compilation compilation, CancellationToken cancellation)
    {
        var main = compilation.GetEntryPoint(cancellation);
        var startsServer = main is not null && TokensInFileOf(main, cancellation).Any(ServerHosts.Contains);
        return startsServer ? main : null;
    }

    private static IEnumerable<string> TokensInFileOf(IMethodSymbol main, CancellationToken cancellation) => main.DeclaringSyntaxReferences
        .SelectMany(declaration => declaration.SyntaxTree.GetRoot(cancellation).DescendantTokens())
        .Select(token => token.Text);
}
