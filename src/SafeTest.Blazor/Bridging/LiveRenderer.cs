using System.Linq.Expressions;
using System.Reflection;
using Microsoft.AspNetCore.Components;
using SafeTest.Blazor.Staging;
using SafeTest.Reflection;

namespace SafeTest.Blazor.Bridging;

/// <summary>Runs a bridge's expression on a renderer in this process.</summary>
/// <param name="anchor">Any component of that renderer.</param>
/// <param name="services">The renderer's services.</param>
internal sealed class LiveRenderer(ComponentBase anchor, IServiceProvider services) : ILivePage
{
    private readonly PageCulture culture = new();

    public Task<object?[]> RunAsync(LambdaExpression expression, BridgeTarget target) => RunAsync(expression.Parameters[0].Type, () => expression, target);

    /// <summary>Asks for the expression only if the renderer has a target of the type.</summary>
    public Task<object?[]> RunAsync(Type type, Func<LambdaExpression> getExpression, BridgeTarget target) =>
        culture.RunAsync(() => DispatchAsync(type, getExpression, target));

    private Task<object?[]> DispatchAsync(Type type, Func<LambdaExpression> getExpression, BridgeTarget target)
    {
        var handle = ComponentInternals.HandleOf(anchor);
        return !handle.IsInitialized || !handle.RendererInfo.IsInteractive ? Task.FromResult<object?[]>([]) : handle.Dispatcher.InvokeAsync<object?[]>(async () =>
        {
            var components = ComponentInternals.LiveComponents(handle);
            var found = components.Count == 0 ? null : target == BridgeTarget.Service ? services.GetService(type) : Single(components, type);
            if (found is null)
            {
                return [];
            }

            var expression = getExpression();
            try
            {
                var run = expression.Compile();
                var result = run.GetType().GetMethod("Invoke")!.Invoke(run, BindingFlags.DoNotWrapExceptions, null, [found], null);
                if (Awaitables.AsTask(result) is not { } task)
                {
                    return [result];
                }

                // As for an event handler: once at the first await, so that a loading state shows, and once at the end.
                if (!task.IsCompleted)
                {
                    await RenderAsync(handle, found);
                }

                await task;
                return [expression.ReturnType.IsGenericType ? task.GetType().GetProperty("Result")!.GetValue(task) : null];
            }
            finally
            {
                await RenderAsync(handle, found);
            }
        });
    }

    private static IComponent? Single(IEnumerable<IComponent> components, Type type) => components.Where(type.IsInstanceOfType).ToList() switch
    {
        [] => null,
        [var only] => only,
        var several => throw new InvalidOperationException($"The page has {several.Count} components of type {TypeNames.Short(type)}, so BridgeAsync cannot tell which is meant. Mount one alone, or bridge to their parent or to a service."),
    };

    /// <summary>Any component may show a service's state, so for a service all of the app's own render again.</summary>
    private static async Task RenderAsync(RenderHandle handle, object target)
    {
        var components = ComponentInternals.LiveComponents(handle).Where(component =>
            target is IComponent ? component == target : !TypeNames.IsFrameworks(component.GetType()) && component.GetType().Assembly != typeof(LiveRenderer).Assembly);
        foreach (var component in components.OfType<IHandleEvent>())
        {
            await component.HandleEventAsync(EventCallbackWorkItem.Empty, null);
        }
    }
}
