using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;

namespace SafeTest.Weaving.Tests.Support;

/// <summary>A built app in a load context of its own.</summary>
internal sealed class LoadedApp : IDisposable
{
    private const BindingFlags Declared = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    private readonly AssemblyLoadContext context = new(null, isCollectible: true);

    public LoadedApp(BuiltApp app) =>
        Assembly = context.LoadFromStream(new MemoryStream(app.Image), app.Symbols is { } symbols ? new MemoryStream(symbols) : null);

    public Assembly Assembly { get; }

    public Assembly Load(Compilation tests)
    {
        using var image = new MemoryStream();
        tests.Emit(image).Diagnostics.AssertNoErrors();
        image.Position = 0;
        return context.LoadFromStream(image);
    }

    /// <summary>Calls a static method. A point loads its assembly by name, which has to find this context's.</summary>
    public T Call<T>(string type, string method, Assembly? assembly = null, object[]? arguments = null)
    {
        using var scope = context.EnterContextualReflection();
        return (T)(assembly ?? Assembly).GetType(type)!.GetMethod(method, Declared)!.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null)!;
    }

    /// <summary>Has the JIT compile every method, with <c>int</c> for each type parameter. It throws on invalid IL.</summary>
    public List<MethodInfo> CompileAll()
    {
        var methods = Assembly.GetTypes()
            .Select(type => type.IsGenericTypeDefinition ? type.MakeGenericType(Integers(type.GetGenericArguments())) : type)
            .SelectMany(type => type.GetMethods(Declared))
            .Where(method => method.GetMethodBody() is not null)
            .Select(method => method.IsGenericMethodDefinition ? method.MakeGenericMethod(Integers(method.GetGenericArguments())) : method)
            .ToList();
        methods.ForEach(method => RuntimeHelpers.PrepareMethod(
            method.MethodHandle,
            [.. method.DeclaringType!.GetGenericArguments().Concat(method.GetGenericArguments()).Select(type => type.TypeHandle)]));
        return methods;
    }

    public void Dispose() => context.Unload();

    private static Type[] Integers(Type[] parameters) => [.. parameters.Select(_ => typeof(int))];
}
