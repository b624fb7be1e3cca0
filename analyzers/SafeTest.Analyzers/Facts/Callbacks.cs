using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace SafeTest.Analyzers.Facts;

/// <summary>What is known of when a delegate argument runs. Any other may run later, for any caller.</summary>
internal static class Callbacks
{
    /// <summary>Whether passing the delegate is what runs it.</summary>
    public static bool RunsNow(IArgumentOperation callback) => callback.Callee() is { ContainingType: var type } callee && type.Name switch
    {
        "Task" or "TaskFactory" or "Parallel" => type.IsIn("System.Threading.Tasks") && callee.Name is "Run" or "StartNew" or "For" or "ForEach" or "ForAsync" or "ForEachAsync" or "Invoke",
        "List" => type.IsIn("System.Collections.Generic") && callee.Name == "ForEach",
        _ => IsEnumerated(callback.Parent),
    };

    /// <summary>Whether the delegate runs on behalf of the code that passes it, now or later.</summary>
    public static bool RunsInBackground(IArgumentOperation callback) =>
        RunsNow(callback)
        || (callback.Callee() is { Name: ".ctor" or "CreateTimer", ContainingType: var type }
            && (type.Is("System.Threading", "Timer") || type.Is("System.Threading", "Thread") || type.Is("System", "TimeProvider")));

    public static bool IsLazyFactory(IArgumentOperation callback) =>
        callback.Parameter?.Name == "valueFactory" && callback.Callee()?.ContainingType.Is("System", "Lazy") == true;

    public static bool IsStaticCacheFactory(IArgumentOperation callback) =>
        callback.Parent is IInvocationOperation { Arguments: [var target, ..] } call
        && call.TargetMethod.ContainingType.Is("System.Threading", "LazyInitializer")
        && target.Value.StaticStorage() is not null;

    public static bool IsSingletonFactory(IArgumentOperation callback) =>
        callback.Parameter?.Name is "implementationFactory" or "factory"
        && callback.Callee() is { } callee
        && (callee.Name.EndsWith("Singleton", StringComparison.Ordinal) || callee.Name == "AddHostedService")
        && (callee.IsIn("Microsoft.Extensions.DependencyInjection") || callee.IsIn("Microsoft.Extensions.DependencyInjection.Extensions"));

    private static bool IsEnumerated(IOperation? query) =>
        query is IInvocationOperation call
        && call.TargetMethod.ContainingType.Is("System.Linq", "Enumerable")
        && (call.Type?.Name is not ("IEnumerable" or "IOrderedEnumerable") || call.Consumer() switch
        {
            IForEachLoopOperation or ISpreadOperation => true,
            IArgumentOperation next => IsEnumerated(next.Parent),
            _ => false,
        });
}
