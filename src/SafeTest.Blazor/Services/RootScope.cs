using Microsoft.Extensions.DependencyInjection;

namespace SafeTest.Blazor.Services;

/// <summary>Recognizes the root provider. This class is a singleton, so the provider that it is created with is the root.</summary>
internal sealed class RootScope(IServiceProvider root)
{
    private bool IsBuiltIn => root.GetType().Assembly == typeof(ServiceProvider).Assembly;

    // Some containers return a new provider each time, so their scopes are compared by state.
    // The built-in container does not, and may refuse to resolve a scoped service from its root.
    public bool Is(IServiceProvider scope) => scope == root || (!IsBuiltIn && scope.GetService<ScopeState>() == RootState());

    private ScopeState? RootState()
    {
        try
        {
            return root.GetService<ScopeState>();
        }
        catch (InvalidOperationException)
        {
            // This container also refuses to resolve a scoped service from its root.
            return null;
        }
    }
}
