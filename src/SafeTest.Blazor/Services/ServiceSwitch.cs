using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.Extensions.DependencyInjection;
using SafeTest.Reflection;
using SafeTest.Runtime;

namespace SafeTest.Blazor.Services;

/// <summary>
/// The proxy for a replacement in a scope that may outlive its test. Each call goes to the calling test's own replacement,
/// or to the real service if that test has none.
/// </summary>
internal sealed class ServiceSwitch
{
    private readonly ReplaceableServices services;
    private readonly ServiceId service;
    private readonly IServiceProvider scope;
    private readonly ScopeState state;
    private readonly TestScope? firstTest = TestScope.Current;
    private readonly object firstInstance;
    private readonly ConditionalWeakTable<Replacement, object> laterInstances = [];
    private readonly Lazy<object> real;

    public ServiceSwitch(ReplaceableServices services, Replacement first, IServiceProvider scope)
    {
        this.services = services;
        this.scope = scope;
        service = first.Service;
        state = scope.GetRequiredService<ScopeState>();
        firstInstance = state.Own(first.Create(scope));
        real = new Lazy<object>(CreateReal);
    }

    /// <summary>Whether a proxy can be made of a type. A proxy passes arguments and results as objects.</summary>
    public static bool CanProxy(Type type) =>
        type.IsInterface && type.GetInterfaces().Append(type).SelectMany(contract => contract.GetMethods()).All(CanForward);

    public object CreateProxy() => Forwarder.Create(service.Type, Call);

    private static bool CanForward(MethodInfo method) =>
        !method.ReturnType.IsByRef
        && CanBox(method.ReturnType)
        && method.GetParameters().All(parameter => CanBox(parameter.ParameterType));

    private static bool CanBox(Type type)
    {
        var value = type.IsByRef ? type.GetElementType()! : type;
        return !value.IsByRefLike && !value.IsPointer && !value.IsFunctionPointer;
    }

    private object? Call(MethodInfo method, object?[] arguments)
    {
        // The scope itself disposes every instance that the proxy has used.
        if (method.DeclaringType == typeof(IDisposable))
        {
            return null;
        }

        if (method.DeclaringType == typeof(IAsyncDisposable))
        {
            return ValueTask.CompletedTask;
        }

        return method.Invoke(Target(), BindingFlags.DoNotWrapExceptions, null, arguments, null);
    }

    private object Target()
    {
        // A test may hand its service to a thread that belongs to no test.
        var caller = TestScope.Current;
        if (caller == firstTest || (caller is null && firstTest is { HasEnded: false }))
        {
            return firstInstance;
        }

        if (services.Find(service) is not { } replacement)
        {
            return real.Value;
        }

        return laterInstances.GetValue(replacement, _ => state.Own(replacement.Create(scope)));
    }

    // Uses a new scope, since this scope would return the proxy again.
    private object CreateReal()
    {
        var inner = state.Own(scope.CreateScope()).ServiceProvider;
        return service.Key is null ? inner.GetRequiredService(service.Type) : inner.GetRequiredKeyedService(service.Type, service.Key);
    }
}
