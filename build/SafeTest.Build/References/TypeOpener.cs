using Mono.Cecil;

namespace SafeTest.Build.References;

/// <summary>Makes public the types that a test needs to build a member's arguments and results, and their internal members.</summary>
internal sealed class TypeOpener(ICollection<ModuleDefinition> modules)
{
    private readonly HashSet<TypeDefinition> opened = [];

    public HashSet<ModuleDefinition> Changed { get; } = [];

    public void OpenSignature(MethodDefinition method)
    {
        if (method.HasThis)
        {
            Open(method.DeclaringType);
        }

        OpenConstraints(method.DeclaringType);
        OpenParts(method);
    }

    private static bool IsPublic(TypeDefinition type) => type.IsPublic || (type.IsNestedPublic && IsPublic(type.DeclaringType));

    private void OpenParts(MethodDefinition method)
    {
        OpenConstraints(method);
        Open(method.Parameters.Select(parameter => parameter.ParameterType).Append(method.ReturnType));
    }

    private void OpenConstraints(IGenericParameterProvider owner) =>
        Open(owner.GenericParameters.SelectMany(parameter => parameter.Constraints).Select(constraint => constraint.ConstraintType));

    private void Open(IEnumerable<TypeReference> types) => types.ToList().ForEach(Open);

    private void Open(TypeReference? reference)
    {
        if (reference is GenericInstanceType generic)
        {
            Open(generic.GenericArguments);
        }

        if (reference is TypeSpecification specification and not FunctionPointerType)
        {
            Open(specification.ElementType);
            return;
        }

        if (reference is not (null or GenericParameter or FunctionPointerType) && reference.TryResolve() is { } type)
        {
            OpenDefinition(type);
        }
    }

    private void OpenDefinition(TypeDefinition type)
    {
        // No other file can name a file-local type.
        var isFileLocal = type.Name.StartsWith("<", StringComparison.Ordinal);
        if (!modules.Contains(type.Module) || isFileLocal || IsPublic(type) || !opened.Add(type))
        {
            return;
        }

        Open(type.DeclaringType);
        Changed.Add(type.Module);
        var visibility = type.IsNested ? TypeAttributes.NestedPublic : TypeAttributes.Public;
        type.Attributes = (type.Attributes & ~TypeAttributes.VisibilityMask) | visibility;
        Open(type.BaseType);
        Open(type.Interfaces.Select(implemented => implemented.InterfaceType));
        OpenConstraints(type);

        foreach (var method in type.Methods.Where(method => method.IsPublic || (method is { IsAssembly: true, IsVirtual: false })))
        {
            method.IsPublic = true;
            OpenParts(method);
        }

        foreach (var field in type.Fields.Where(field => field.IsPublic || field.IsAssembly))
        {
            field.IsPublic = true;
            Open(field.FieldType);
        }
    }
}
