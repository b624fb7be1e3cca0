using System.Reflection;
using SafeTest.AspNetCore.Caches.Layers;

namespace SafeTest.AspNetCore.Caches.Hybrid;

/// <summary>One call of a member of <c>IFusionCache</c>, whose arguments are known by their names.</summary>
internal sealed class FusionCall(MethodInfo method, object?[] arguments)
{
    private const string Async = "Async";

    private readonly List<string?> names = [.. method.GetParameters().Select(parameter => parameter.Name)];

    /// <summary>The member's name, without the <c>Async</c> suffix.</summary>
    public string Name => IsAsync ? method.Name[..^Async.Length] : method.Name;

    public string? Key => Argument("key") as string;

    public IEnumerable<string>? Tags => Argument("tag") is string tag ? [tag] : Argument("tags") as IEnumerable<string>;

    private bool IsAsync => method.Name.EndsWith(Async, StringComparison.Ordinal);

    public object? On(object cache) => Call(method, cache, arguments);

    /// <summary>Calls a member that has no result on several caches.</summary>
    public object? OnEach(IEnumerable<object> caches)
    {
        var results = caches.Select(On).ToList();
        if (!IsAsync)
        {
            return null;
        }

        var tasks = results.Select(result => ((ValueTask)result!).AsTask());
        return new ValueTask(Task.WhenAll(tasks));
    }

    /// <summary>Wraps the factory of a <c>GetOrSet</c>. If the call has a value instead, <paramref name="onRun"/> runs at once.</summary>
    public void RunFactoryAsCaller(Action? onRun)
    {
        if (Argument("factory") is not Delegate factory)
        {
            onRun?.Invoke();
            return;
        }

        var position = names.IndexOf("factory");
        var types = method.GetParameters()[position].ParameterType.GenericTypeArguments;
        var wrap = typeof(CacheFactory).GetMethod(nameof(CacheFactory.AsCaller))!.MakeGenericMethod(types[0], types[^1]);
        arguments[position] = Call(wrap, null, [factory, onRun]);
    }

    /// <summary>Gives the result of a <c>GetOrSet</c>, if the cache already has the entry.</summary>
    public bool TryAnswerFrom(object cache, out object? result)
    {
        var valueType = method.GetGenericArguments()[0];
        var tryGet = method.DeclaringType!.GetMethod("TryGet")!.MakeGenericMethod(valueType);
        var found = Call(tryGet, cache, [Key, Argument("options"), Argument("token")])!;
        if (found.GetType().GetProperty("HasValue")!.GetValue(found) is false)
        {
            result = null;
            return false;
        }

        var value = found.GetType().GetProperty("Value")!.GetValue(found);
        result = IsAsync ? CompletedValueTask(valueType, value) : value;
        return true;
    }

    private static object? CompletedValueTask(Type valueType, object? value)
    {
        var fromResult = typeof(ValueTask).GetMethod(nameof(ValueTask.FromResult))!.MakeGenericMethod(valueType);
        return Call(fromResult, null, [value]);
    }

    private static object? Call(MethodInfo called, object? target, object?[] given) =>
        called.Invoke(target, BindingFlags.DoNotWrapExceptions, null, given, null);

    private object? Argument(string name) => arguments.ElementAtOrDefault(names.IndexOf(name));
}
