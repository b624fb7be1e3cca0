using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SafeTest.Analyzers.Facts;

namespace SafeTest.Analyzers.AppCode;

internal sealed record SharedPlace(string Name, string Advice);

/// <summary>The places whose code runs once for the whole app.</summary>
internal sealed class SharedPlaces(Compilation compilation)
{
    private const string ReadEachTime = "Read it each time that it is needed, as an expression-bodied property does";

    private static readonly SharedPlace StaticLazy = new("a static Lazy", ReadEachTime);
    private static readonly SharedPlace StaticCache = new("a static cache", "Read it each time, or mark the member that caches it in its place");
    private static readonly SharedPlace StartUp = new("the app's start-up code", "Read it in the request, component or scoped service that needs it");
    private static readonly SharedPlace Singleton = new("a singleton's factory", "Register the service as scoped, or have it read the member on each use");

    private readonly Lazy<IMethodSymbol?> main = new(() => compilation.ServerEntryPoint(CancellationToken.None));

    public SharedPlace? Find(IOperation use, ISymbol owner)
    {
        var site = RunSite.Of(use, callback => Callbacks.RunsNow(callback) || Callbacks.IsLazyFactory(callback));
        var around = use.Ancestors().TakeWhile(each => each != site).ToList();
        var isLazy = around.OfType<IArgumentOperation>().Any(Callbacks.IsLazyFactory);
        if (around.OfType<IAssignmentOperation>().Any(store => store.Target.StaticStorage() is not null && (isLazy || store is ICoalesceAssignmentOperation)))
        {
            return isLazy ? StaticLazy : StaticCache;
        }

        if (site.Parent is not null)
        {
            return site.Consumer() is not IArgumentOperation callback ? null
                : Callbacks.IsSingletonFactory(callback) ? Singleton
                : Callbacks.IsStaticCacheFactory(callback) ? StaticCache
                : null;
        }

        if (owner.AsStaticInitializer() is { } initializer)
        {
            return isLazy ? StaticLazy : new(initializer, ReadEachTime);
        }

        return owner is IMethodSymbol method && (method.IsSame(main.Value) || SetsUpApp(method)) ? StartUp : null;
    }

    // A test may build a container or an app of its own, inside its own scope.
    private bool SetsUpApp(IMethodSymbol method) =>
        (method.IsExtensionMethod || method.Name is "Configure" or "ConfigureServices")
        && method.Parameters is [{ Type: var first }, ..]
        && (first.Is("Microsoft.Extensions.DependencyInjection", "IServiceCollection")
            || first.Is("Microsoft.Extensions.Hosting", "IHostApplicationBuilder")
            || first.Is("Microsoft.AspNetCore.Routing", "IEndpointRouteBuilder")
            || (first.Name is "WebApplication" or "WebApplicationBuilder" or "IApplicationBuilder" && first.IsIn("Microsoft.AspNetCore.Builder")))
        && !compilation.HasTestApi();
}
