using System.Linq.Expressions;
using SafeTest.Mounts.Blazor;

namespace SafeTest;

public abstract partial class SafePageTestBase
{
    /// <summary>Runs an expression inside the live page, on one of its rendered components or services, and renders again.</summary>
    public Task BridgeAsync<TTarget>(Expression<Action<TTarget>> expression) => Bridge.RunAsync<object>(session, expression);

    /// <summary>Runs an expression inside the live page, on one of its rendered components or services, renders again, and returns the result.</summary>
    public Task<TResult> BridgeAsync<TTarget, TResult>(Expression<Func<TTarget, TResult>> expression) => Bridge.RunAsync<TResult>(session, expression);

    /// <summary>Runs an async expression inside the live page, awaits it, and renders again.</summary>
    public Task BridgeAsync<TTarget>(Expression<Func<TTarget, Task>> expression) => Bridge.RunAsync<object>(session, expression);

    /// <inheritdoc cref="BridgeAsync{TTarget}(Expression{Func{TTarget, Task}})"/>
    public Task BridgeAsync<TTarget>(Expression<Func<TTarget, ValueTask>> expression) => Bridge.RunAsync<object>(session, expression);

    /// <summary>Runs an async expression inside the live page, awaits it, renders again, and returns the result.</summary>
    public Task<TResult> BridgeAsync<TTarget, TResult>(Expression<Func<TTarget, Task<TResult>>> expression) => Bridge.RunAsync<TResult>(session, expression);

    /// <inheritdoc cref="BridgeAsync{TTarget, TResult}(Expression{Func{TTarget, Task{TResult}}})"/>
    public Task<TResult> BridgeAsync<TTarget, TResult>(Expression<Func<TTarget, ValueTask<TResult>>> expression) => Bridge.RunAsync<TResult>(session, expression);
}
