using System.Linq.Expressions;
using System.Reflection;
using Microsoft.AspNetCore.Components;
using SafeTest.Reflection;

namespace SafeTest.Blazor.Bridging;

/// <summary>Runs a bridge's expression on a renderer in this process.</summary>
/// <param name="anchor">Any component of that renderer.</param>
/// <param name="services">The renderer's services.</param>
internal sealed class LiveRenderer(ComponentBase anchor, IServiceProvider services) : ILivePage
{
    private readonly PageCulture culture = new();

    public Task<object?[]> RunAsync(LambdaExpression expression, BridgeTarget target) =>
        RunAsync(expression.Parameters[0].Type, () => expression, target);

    /// <summary>Asks for the expression only if the renderer has a target of the type.</summary>
    public Task<object?[]> RunAsync(Type type, Func<LambdaExpression> getExpression, BridgeTarget target) =>
        culture.RunAsync(() => DispatchAsync(type, getExpression, target));

    private static IComponent? Single(IEnumerable<IComponent> components, Type type)
    {
        var matches = components.Where(type.IsInstanceOfType).ToList();
        if (matches.Count > 1)
        {
            throw new InvalidOperationException(
                $"The page has {matches.Count} components of type {TypeNames.Short(type)}, so BridgeAsync cannot tell which is meant. "
                + "Mount one alone, or bridge to their parent or to a service.");
        }

        return matches.SingleOrDefault();
    }

    private static async Task<object?> EvaluateAsync(LambdaExpression expression, object target, RenderHandle handle)
    {
        try
        {
            var run = expression.Compile();
            var result = run.GetType().GetMethod("Invoke")!.Invoke(run, BindingFlags.DoNotWrapExceptions, null, [target], null);
            if (Awaitables.AsTask(result) is not { } task)
            {
                return result;
            }

            // As for an event handler, the page renders at the first await, so that a loading state shows, and again at the end.
            if (!task.IsCompleted)
            {
                await RenderAsync(handle, target);
            }

            await task;
            return expression.ReturnType.IsGenericType ? task.GetType().GetProperty("Result")!.GetValue(task) : null;
        }
        finally
        {
            await RenderAsync(handle, target);
        }
    }

    /// <summary>Any component may show a service's state, so for a service all of the app's own render again.</summary>
    private static async Task RenderAsync(RenderHandle handle, object target)
    {
        var components = ComponentInternals.LiveComponents(handle)
            .Where(component => target is IComponent ? component == target : IsAppsOwn(component.GetType()));
        foreach (var component in components.OfType<IHandleEvent>())
        {
            await component.HandleEventAsync(EventCallbackWorkItem.Empty, null);
        }
    }

    private static bool IsAppsOwn(Type type) => !TypeNames.IsFrameworks(type) && type.Assembly != typeof(LiveRenderer).Assembly;

    private Task<object?[]> DispatchAsync(Type type, Func<LambdaExpression> getExpression, BridgeTarget target)
    {
        var handle = ComponentInternals.HandleOf(anchor);
        if (!handle.IsInitialized || !handle.RendererInfo.IsInteractive)
        {
            return Task.FromResult<object?[]>([]);
        }

        return handle.Dispatcher.InvokeAsync<object?[]>(async () =>
        {
            if (Find(type, target, handle) is not { } found)
            {
                return [];
            }

            return [await EvaluateAsync(getExpression(), found, handle)];
        });
    }

    private object? Find(Type type, BridgeTarget target, RenderHandle handle)
    {
        var components = ComponentInternals.LiveComponents(handle);
        if (components.Count == 0)
        {
            return null;
        }

        return target == BridgeTarget.Service ? services.GetService(type) : Single(components, type);
    }
}
