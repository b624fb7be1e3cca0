using Mono.Cecil;

namespace SafeTest.Build.Weaving;

/// <summary>A call reaches its test as objects, so each argument and result has to be boxable.</summary>
internal static class Signatures
{
    private const GenericParameterAttributes AllowsRefStruct = (GenericParameterAttributes)0x20;

    public static string? WhyNotCarried(MethodDefinition method)
    {
        if (method.CallingConvention == MethodCallingConvention.VarArg)
        {
            return "it takes __arglist";
        }

        if (method.Has("System.Runtime.InteropServices.UnmanagedCallersOnlyAttribute"))
        {
            return "only unmanaged code can call it";
        }

        if (method.DeclaringType.FullName == RuntimeAsync.Helpers)
        {
            return "it is part of the await that calls it";
        }

        if (method.ReturnType.WithoutModifiers().IsByReference)
        {
            return "it returns by reference";
        }

        if (method.HasThis && !CanBox(method.DeclaringType))
        {
            return "its instance is a ref struct";
        }

        if (method.Parameters.FirstOrDefault(parameter => !CanBox(parameter.ValueType())) is { } parameter)
        {
            return $"parameter '{parameter.Name}' is {Kind(parameter.ValueType())}";
        }

        return CanBox(method.ReturnType.WithoutModifiers()) ? null : $"it returns {Kind(method.ReturnType)}";
    }

    private static string Kind(TypeReference type) =>
        type.IsGenericParameter ? $"a {type.Name}, which allows ref structs" : "a ref struct or a pointer";

    private static bool IsRefStruct(TypeReference type) =>
        type.TryResolve()?.Has("System.Runtime.CompilerServices.IsByRefLikeAttribute") == true;

    private static bool CanBox(TypeReference type) => type switch
    {
        PointerType or FunctionPointerType or { MetadataType: MetadataType.TypedByReference } => false,
        GenericParameter parameter => (parameter.Attributes & AllowsRefStruct) == 0,
        ArrayType array => CanBox(array.ElementType),
        { IsValueType: true, IsPrimitive: false } => !IsRefStruct(type),
        _ => true,
    };
}
