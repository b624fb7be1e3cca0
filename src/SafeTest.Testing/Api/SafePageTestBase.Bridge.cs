using System.Linq.Expressions;

namespace SafeTest;

public abstract partial class SafePageTestBase
{
    /// <summary>Runs an expression inside the live page, on one of its rendered components or services, and renders again.</summary>
    public Task BridgeAsync<TTarget>(Expression<Action<TTarget>> expression) =>
        Session.Bridge.RunAsync<object>(expression);

    /// <summary>
    /// Runs an expression inside the live page, on one of its rendered components or services, renders again, and returns the result.
    /// </summary>
    public Task<TResult> BridgeAsync<TTarget, TResult>(Expression<Func<TTarget, TResult>> expression) =>
        Session.Bridge.RunAsync<TResult>(expression);

    /// <summary>Runs an async expression inside the live page, awaits it, and renders again.</summary>
    public Task BridgeAsync<TTarget>(Expression<Func<TTarget, Task>> expression) =>
        Session.Bridge.RunAsync<object>(expression);

    /// <inheritdoc cref="BridgeAsync{TTarget}(Expression{Func{TTarget, Task}})"/>
    public Task BridgeAsync<TTarget>(Expression<Func<TTarget, ValueTask>> expression) =>
        Session.Bridge.RunAsync<object>(expression);

    /// <summary>Runs an async expression inside the live page, awaits it, renders again, and returns the result.</summary>
    public Task<TResult> BridgeAsync<TTarget, TResult>(Expression<Func<TTarget, Task<TResult>>> expression) =>
        Session.Bridge.RunAsync<TResult>(expression);

    /// <inheritdoc cref="BridgeAsync{TTarget, TResult}(Expression{Func{TTarget, Task{TResult}}})"/>
    public Task<TResult> BridgeAsync<TTarget, TResult>(Expression<Func<TTarget, ValueTask<TResult>>> expression) =>
        Session.Bridge.RunAsync<TResult>(expression);
}
