using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace SafeTest.Analyzers.Facts;

/// <summary>Tells when well-known methods run a delegate argument. Any other delegate may run later, for any caller.</summary>
internal static class Callbacks
{
    /// <summary>Whether the call that takes the delegate also runs it.</summary>
    public static bool RunsNow(IArgumentOperation callback)
    {
        if (callback.Callee() is not { } callee)
        {
            return false;
        }

        var type = callee.ContainingType;
        return type.Name switch
        {
            "Task" or "TaskFactory" or "Parallel" => type.IsIn("System.Threading.Tasks") && StartsWork(callee),
            "List" => type.IsIn("System.Collections.Generic") && callee.Name == "ForEach",
            _ => IsEnumerated(callback.Parent),
        };
    }

    /// <summary>Whether the delegate runs on behalf of the code that passes it, now or later.</summary>
    public static bool RunsInBackground(IArgumentOperation callback) => RunsNow(callback) || CreatesTimerOrThread(callback.Callee());

    public static bool IsLazyFactory(IArgumentOperation callback) =>
        callback.Parameter?.Name == "valueFactory" && callback.Callee()?.ContainingType.Is("System", "Lazy") == true;

    public static bool IsStaticCacheFactory(IArgumentOperation callback) =>
        callback.Parent is IInvocationOperation { Arguments: [var target, ..] } call
        && call.TargetMethod.ContainingType.Is("System.Threading", "LazyInitializer")
        && target.Value.StaticStorage() is not null;

    public static bool IsSingletonFactory(IArgumentOperation callback)
    {
        if (callback.Parameter?.Name is not ("implementationFactory" or "factory") || callback.Callee() is not { } callee)
        {
            return false;
        }

        const string Space = "Microsoft.Extensions.DependencyInjection";
        var addsSingleton = callee.Name.EndsWith("Singleton", StringComparison.Ordinal) || callee.Name == "AddHostedService";
        return addsSingleton && (callee.IsIn(Space) || callee.IsIn(Space + ".Extensions"));
    }

    private static bool StartsWork(IMethodSymbol method) =>
        method.Name is "Run" or "StartNew" or "For" or "ForEach" or "ForAsync" or "ForEachAsync" or "Invoke";

    private static bool CreatesTimerOrThread(IMethodSymbol? method) =>
        method is { Name: ".ctor" or "CreateTimer", ContainingType: var type }
        && (type.Is("System.Threading", "Timer") || type.Is("System.Threading", "Thread") || type.Is("System", "TimeProvider"));

    private static bool IsEnumerated(IOperation? query)
    {
        if (query is not IInvocationOperation call || !call.TargetMethod.ContainingType.Is("System.Linq", "Enumerable"))
        {
            return false;
        }

        var isDeferred = call.Type?.Name is "IEnumerable" or "IOrderedEnumerable";
        if (!isDeferred)
        {
            return true;
        }

        return call.Consumer() switch
        {
            IForEachLoopOperation or ISpreadOperation => true,
            IArgumentOperation next => IsEnumerated(next.Parent),
            _ => false,
        };
    }
}
