using System.Reflection;

namespace SafeTest.Reflection;

internal static class Generics
{
    /// <summary>Calls a private generic method of an object, or of a type, with a type argument that is known at run time only.</summary>
    public static object Call(object owner, string method, Type argument, params object?[] arguments) =>
        Call(owner, method, [argument], arguments);

    /// <inheritdoc cref="Call(object, string, Type, object[])"/>
    public static object Call(object owner, string method, Type[] typeArguments, params object?[] arguments)
    {
        var type = owner as Type ?? owner.GetType();
        var instance = owner is Type ? null : owner;
        return type.GetMethod(method, BindingFlags.Instance | BindingFlags.Static | BindingFlags.NonPublic)!
            .MakeGenericMethod(typeArguments)
            .Invoke(instance, BindingFlags.DoNotWrapExceptions, null, arguments, null)!;
    }
}
