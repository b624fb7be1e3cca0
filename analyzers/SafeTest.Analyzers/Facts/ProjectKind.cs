using Microsoft.CodeAnalysis;

namespace SafeTest.Analyzers.Facts;

/// <summary>Tells apps from test projects. References cannot, since a test project has all of its app's.</summary>
internal static class ProjectKind
{
    private static readonly HashSet<string> ServerHosts = ["WebApplication", "WebHost", "WebHostBuilder", "ConfigureWebHost", "ConfigureWebHostDefaults"];

    public static bool HasTestApi(this Compilation compilation) => compilation.ReferencedAssemblyNames.Any(identity => identity.Name == "SafeTest.Testing");

    /// <summary>Whether the entry point starts a web server or a WebAssembly app.</summary>
    public static bool IsApp(this Compilation compilation, CancellationToken cancellation) =>
        Mentions(compilation.GetEntryPoint(cancellation), name => name == "WebAssemblyHostBuilder" || ServerHosts.Contains(name), cancellation);

    /// <summary>The entry point, if it starts a web server. That of a WebAssembly app runs again for each page.</summary>
    public static IMethodSymbol? ServerEntryPoint(this Compilation compilation, CancellationToken cancellation) =>
        compilation.GetEntryPoint(cancellation) is { } main && Mentions(main, ServerHosts.Contains, cancellation) ? main : null;

    private static bool Mentions(IMethodSymbol? main, Func<string, bool> isHost, CancellationToken cancellation) =>
        main is not null && main.DeclaringSyntaxReferences.Any(declaration => declaration.SyntaxTree.GetRoot(cancellation).DescendantTokens().Any(token => isHost(token.Text)));
}
