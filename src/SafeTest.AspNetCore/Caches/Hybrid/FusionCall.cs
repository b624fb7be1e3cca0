using System.Reflection;
using SafeTest.AspNetCore.Caches.Layers;

namespace SafeTest.AspNetCore.Caches.Hybrid;

/// <summary>One call of a member of <c>IFusionCache</c>, whose arguments are known by their names.</summary>
internal sealed class FusionCall(MethodInfo method, object?[] arguments)
{
    private const string Async = "Async";

    private readonly List<string?> names = [.. method.GetParameters().Select(parameter => parameter.Name)];

    /// <summary>The same for a member and its asynchronous twin.</summary>
    public string Name => IsAsync ? method.Name[..^Async.Length] : method.Name;

    public string? Key => Argument("key") as string;

    public IEnumerable<string>? Tags => Argument("tag") is string tag ? [tag] : Argument("tags") as IEnumerable<string>;

    private bool IsAsync => method.Name.EndsWith(Async, StringComparison.Ordinal);

    public object? On(object cache) => Call(method, cache, arguments);

    /// <summary>For a member that has no result.</summary>
    public object? OnEach(IEnumerable<object> caches)
    {
        var results = caches.Select(On).ToList();
        return IsAsync ? new ValueTask(Task.WhenAll(results.Select(result => ((ValueTask)result!).AsTask()))) : null;
    }

    /// <summary>For <c>GetOrSet</c>. One that has a value in place of a factory counts as run.</summary>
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

    /// <summary>For <c>GetOrSet</c>: its result, if the cache has the entry.</summary>
    public bool TryAnswerFrom(object cache, out object? result)
    {
        var valueType = method.GetGenericArguments()[0];
        var found = Call(method.DeclaringType!.GetMethod("TryGet")!.MakeGenericMethod(valueType), cache, [Key, Argument("options"), Argument("token")])!;
        if (found.GetType().GetProperty("HasValue")!.GetValue(found) is false)
        {
            result = null;
            return false;
        }

        var value = found.GetType().GetProperty("Value")!.GetValue(found);
        result = IsAsync ? Call(typeof(ValueTask).GetMethod(nameof(ValueTask.FromResult))!.MakeGenericMethod(valueType), null, [value]) : value;
        return true;
    }

    private static object? Call(MethodInfo called, object? target, object?[] given) => called.Invoke(target, BindingFlags.DoNotWrapExceptions, null, given, null);

    private object? Argument(string name) => arguments.ElementAtOrDefault(names.IndexOf(name));
}
