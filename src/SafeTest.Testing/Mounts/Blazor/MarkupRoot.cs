using System.Buffers.Binary;
using System.Reflection;
using System.Reflection.Emit;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace SafeTest.Mounts.Blazor;

/// <summary>
/// Finds the component of a test's markup in its compiled code. Running the markup would run the test's expressions once too often.
/// </summary>
internal static class MarkupRoot
{
    private const int TokenLength = 4;

    // The table of generic methods with their type arguments, which is the highest byte of a token.
    private const byte MethodSpecTable = 0x2B;

    /// <returns>The one component that is not inside another, or null if there are none or several.</returns>
    public static Type? Of(RenderFragment markup)
    {
        var method = markup.Method;
        var code = method is DynamicMethod ? [] : method.GetMethodBody()?.GetILAsByteArray() ?? [];
        var opened = Enumerable.Range(0, Math.Max(0, code.Length - TokenLength))
            .Where(at => code[at] == OpCodes.Callvirt.Value && code[at + TokenLength] == MethodSpecTable)
            .Select(at => Opened(method, BinaryPrimitives.ReadInt32LittleEndian(code.AsSpan(at + 1))))
            .OfType<Type>();
        return opened.ToList() is [var only] ? only : null;
    }

    private static Type? Opened(MethodInfo markup, int token)
    {
        try
        {
            var called = markup.Module.ResolveMethod(token, markup.DeclaringType?.GetGenericArguments(), markup.GetGenericArguments());
            if (called?.DeclaringType != typeof(RenderTreeBuilder) || called.Name != nameof(RenderTreeBuilder.OpenComponent))
            {
                return null;
            }

            return called.GetGenericArguments()[0];
        }
        catch (Exception exception) when (exception is ArgumentException or BadImageFormatException)
        {
            // These bytes were part of another instruction.
            return null;
        }
    }
}
