using Microsoft.Extensions.DependencyInjection;

namespace SafeTest.Blazor.Services;

/// <summary>A singleton, and so created with the provider that creates all singletons.</summary>
internal sealed class RootScope(IServiceProvider root)
{
    private bool IsBuiltIn => root.GetType().Assembly == typeof(ServiceProvider).Assembly;

    // Some containers make a new provider for each question. The built-in one does not, and may refuse its root a scoped service.
    public bool Is(IServiceProvider scope) => scope == root || (!IsBuiltIn && scope.GetService<ScopeState>() == RootState());

    private ScopeState? RootState()
    {
        try
        {
            return root.GetService<ScopeState>();
        }
        catch (InvalidOperationException)
        {
            // This container refuses too.
            return null;
        }
    }
}
