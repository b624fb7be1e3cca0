using System.Reflection;

namespace SafeTest.Reflection;

internal static class Generics
{
    /// <summary>Calls a private generic method of an object, or of a type, with a type argument that is known at run time only.</summary>
    public static object Call(object owner, string method, Type argument, params object?[] arguments) => (owner as Type ?? owner.GetType())
        .GetMethod(method, BindingFlags.Instance | BindingFlags.Static | BindingFlags.NonPublic)!
        .MakeGenericMethod(argument)
        .Invoke(owner is Type ? null : owner, BindingFlags.DoNotWrapExceptions, null, arguments, null)!;
}
