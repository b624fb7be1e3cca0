using System.Reflection;

namespace SafeTest.Core.Points;

/// <summary>What a call takes and gives, as the test's code sees it. The member behind it need not be a .NET method.</summary>
/// <param name="Parameters">The parameters, in order.</param>
/// <param name="Result">The type of the result, or <see cref="void"/>.</param>
internal sealed record PointSignature(IReadOnlyList<PointParameter> Parameters, Type Result)
{
    /// <summary>The type as which a lambda gets the object that was called.</summary>
    public Type Instance { get; init; } = typeof(object);

    /// <summary>The method that declares the signature, for its attributes.</summary>
    public MethodInfo? Declaration { get; init; }

    public IEnumerable<Type> Types => Parameters.Select(parameter => parameter.Type).Prepend(Result);

    public static PointSignature Of(MethodInfo method) =>
        new([.. method.GetParameters().Select(Describe)], method.ReturnType) { Declaration = method };

    /// <summary>The signature that the delegates in a point's generated class have.</summary>
    public static PointSignature OfGeneratedClass(Type pointClass)
    {
        var signature = Of(NestedDelegate(pointClass, "Original")!);
        return NestedDelegate(pointClass, "InstanceReplacement")?.GetParameters() is [_, var instance, ..]
            ? signature with { Instance = instance.ParameterType }
            : signature;
    }

    private static MethodInfo? NestedDelegate(Type pointClass, string name)
    {
        var nested = pointClass.GetNestedType(name);
        if (nested is { IsGenericTypeDefinition: true })
        {
            nested = nested.MakeGenericType(pointClass.GenericTypeArguments);
        }

        return nested?.GetMethod("Invoke");
    }

    private static PointParameter Describe(ParameterInfo parameter)
    {
        var type = parameter.ParameterType;
        return new(parameter.Name ?? "", type.IsByRef ? type.GetElementType()! : type, IsWrittenBack: type.IsByRef && !parameter.IsIn);
    }
}

/// <param name="Name">Its name, for errors.</param>
/// <param name="Type">The type of its value.</param>
/// <param name="IsWrittenBack">Whether the caller gets the value that it has after the call, as for <c>ref</c> and <c>out</c>.</param>
internal sealed record PointParameter(string Name, Type Type, bool IsWrittenBack);
