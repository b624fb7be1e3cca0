using SafeTest.Services;

namespace SafeTest;

public abstract partial class SafePageTestBase
{
    /// <summary>Gives this test's requests, circuits and pages another instance of a scoped or transient service. Call it before they ask for one.</summary>
    public void ReplaceService<TService>(TService instance)
        where TService : class
    {
        ArgumentNullException.ThrowIfNull(instance);
        ReplaceService<TService>(_ => instance);
    }

    /// <summary>Replaces a service with a new instance each time. This suits one that the container's disposal of it would break.</summary>
    public void ReplaceService<TService>(Func<IServiceProvider, TService> factory)
        where TService : class => ServiceReplacer.Replace(session.Scope, Wait(session.App), typeof(TService), factory ?? throw new ArgumentNullException(nameof(factory)));
}
