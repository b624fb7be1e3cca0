using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SafeTest.Analyzers.Facts;

namespace SafeTest.Analyzers.AppCode;

/// <summary>The places whose code runs once for the whole app.</summary>
internal sealed class SharedPlaces(Compilation compilation)
{
    private const string ReadEachTime = "Read it each time that it is needed, as an expression-bodied property does";

    private static readonly SharedPlace StaticLazy = new("a static Lazy", ReadEachTime);
    private static readonly SharedPlace StaticCache =
        new("a static cache", "Read it each time, or mark the member that caches it in its place");
    private static readonly SharedPlace StartUp =
        new("the app's start-up code", "Read it in the request, component or scoped service that needs it");
    private static readonly SharedPlace Singleton =
        new("a singleton's factory", "Register the service as scoped, or have it read the member on each use");

    private readonly Lazy<IMethodSymbol?> main = new(() => compilation.ServerEntryPoint(CancellationToken.None));

    public SharedPlace? Find(IOperation use, ISymbol owner)
    {
        var site = RunSite.Of(use, callback => Callbacks.RunsNow(callback) || Callbacks.IsLazyFactory(callback));
        var around = use.Ancestors().TakeWhile(each => each != site).ToList();
        var isLazy = around.OfType<IArgumentOperation>().Any(Callbacks.IsLazyFactory);
        var staticStores = around.OfType<IAssignmentOperation>().Where(store => store.Target.StaticStorage() is not null);
        if (staticStores.Any(store => isLazy || store is ICoalesceAssignmentOperation))
        {
            return isLazy ? StaticLazy : StaticCache;
        }

        if (site.Parent is not null)
        {
            return OfFactory(site);
        }

        if (owner.AsStaticInitializer() is { } initializer)
        {
            return isLazy ? StaticLazy : new(initializer, ReadEachTime);
        }

        var isStartUp = owner is IMethodSymbol method && (method.IsSame(main.Value) || SetsUpApp(method));
        return isStartUp ? StartUp : null;
    }

    private static SharedPlace? OfFactory(IOperation function) => function.Consumer() switch
    {
        IArgumentOperation callback when Callbacks.IsSingletonFactory(callback) => Singleton,
        IArgumentOperation callback when Callbacks.IsStaticCacheFactory(callback) => StaticCache,
        _ => null,
    };

    private static bool IsAppBuilder(ITypeSymbol type) =>
        type.Is("Microsoft.Extensions.DependencyInjection", "IServiceCollection")
        || type.Is("Microsoft.Extensions.Hosting", "IHostApplicationBuilder")
        || type.Is("Microsoft.AspNetCore.Routing", "IEndpointRouteBuilder")
        || (type.Name is "WebApplication" or "WebApplicationBuilder" or "IApplicationBuilder" && type.IsIn("Microsoft.AspNetCore.Builder"));

    // A test project is left out, since a test may build a container or an app inside its own scope.
    private bool SetsUpApp(IMethodSymbol method) =>
        (method.IsExtensionMethod || method.Name is "Configure" or "ConfigureServices")
        && method.Parameters is [var first, ..]
        && IsAppBuilder(first.Type)
        && !compilation.HasTestApi();
}
