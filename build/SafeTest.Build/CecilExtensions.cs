using Mono.Cecil;

namespace SafeTest.Build;

internal static class CecilExtensions
{
    public const string Overridable = "SafeTest.OverridableAttribute";
    public const string Woven = "SafeTest.Runtime.WovenAttribute";

    public static IEnumerable<CustomAttribute> Attributes(this ICustomAttributeProvider provider, string fullName) =>
        provider.HasCustomAttributes ? provider.CustomAttributes.Where(attribute => attribute.AttributeType.FullName == fullName) : [];

    public static bool Has(this ICustomAttributeProvider provider, string attribute) => provider.Attributes(attribute).Any();

    public static bool References(this ModuleDefinition module, string assemblyName) =>
        module.AssemblyReferences.Any(reference => reference.Name == assemblyName);

    public static TypeReference WithoutModifiers(this TypeReference type) =>
        type is IModifierType modified ? modified.ElementType.WithoutModifiers() : type;

    /// <summary>The type of the value, also where it is passed by reference.</summary>
    public static TypeReference ValueType(this ParameterDefinition parameter)
    {
        var type = parameter.ParameterType.WithoutModifiers();
        return type is ByReferenceType reference ? reference.ElementType : type;
    }

    public static bool IsByReference(this ParameterDefinition parameter) => parameter.ParameterType.WithoutModifiers().IsByReference;

    public static bool IsVoid(this TypeReference type) => type.WithoutModifiers().MetadataType == MetadataType.Void;

    /// <summary>Resolves a type whose assembly may not be among the compiler's references.</summary>
    public static TypeDefinition? TryResolve(this TypeReference type)
    {
        try
        {
            return type.Resolve();
        }
        catch (AssemblyResolutionException)
        {
            return null;
        }
    }

    /// <summary>An assembly by its simple name. It has to be among the compiler's references.</summary>
    public static ModuleDefinition ResolveModule(this IAssemblyResolver resolver, string name) =>
        resolver.Resolve(new AssemblyNameReference(name, new Version())).MainModule;

    /// <summary>An assembly by its simple name, if it is among the compiler's references.</summary>
    public static ModuleDefinition? TryResolve(this IAssemblyResolver resolver, string name)
    {
        try
        {
            return resolver.ResolveModule(name);
        }
        catch (AssemblyResolutionException)
        {
            return null;
        }
    }

    /// <summary>Cecil gives an <c>extern</c> method an empty body.</summary>
    public static bool HasCode(this MethodDefinition method) => method.HasBody && method.Body.Instructions.Count > 0;

    /// <summary>The methods of all types, nested ones included.</summary>
    public static IEnumerable<MethodDefinition> AllMethods(this ModuleDefinition module) =>
        module.GetTypes().SelectMany(type => type.Methods);

    /// <summary>The type and its base types, as far as they can be resolved.</summary>
    public static IEnumerable<TypeDefinition> SelfAndBases(this TypeDefinition? type)
    {
        for (var each = type; each is not null; each = each.BaseType?.TryResolve())
        {
            yield return each;
        }
    }

    public static bool Inherits(this TypeDefinition? type, TypeDefinition ancestor) => type.SelfAndBases().Contains(ancestor);

    public static bool Inherits(this TypeDefinition? type, string ancestor) => type.SelfAndBases().Any(each => each.FullName == ancestor);

    public static IEnumerable<MethodDefinition> Accessors(this PropertyDefinition property) =>
        new[] { property.GetMethod, property.SetMethod }.Where(accessor => accessor is not null);

    /// <summary>A type as its own members refer to it: <c>Box&lt;T&gt;</c>, not <c>Box&lt;&gt;</c>.</summary>
    public static TypeReference Self(this TypeDefinition type) => type.Instantiate(type.GenericParameters);

    public static TypeReference Instantiate(this TypeReference type, IEnumerable<TypeReference> arguments)
    {
        var instance = new GenericInstanceType(type);
        instance.GenericArguments.AddAll(arguments);
        return instance.HasGenericArguments ? instance : type;
    }

    /// <summary>A reference to a method on a given instance of its type, with the given type arguments of its own.</summary>
    public static MethodReference Instantiate(
        this MethodReference method,
        TypeReference declaringType,
        IEnumerable<TypeReference> arguments)
    {
        var open = method;
        if (declaringType.IsGenericInstance)
        {
            open = new MethodReference(method.Name, method.ReturnType, declaringType)
            {
                HasThis = method.HasThis,
                CallingConvention = method.CallingConvention,
            };
            open.Parameters.AddAll(method.Parameters.Select(parameter => new ParameterDefinition(parameter.ParameterType)));
            open.GenericParameters.AddAll(method.GenericParameters.Select(parameter => new GenericParameter(parameter.Name, open)));
        }

        var instance = new GenericInstanceMethod(open);
        instance.GenericArguments.AddAll(arguments);
        return instance.HasGenericArguments ? instance : open;
    }

    /// <summary>The method as code with the same type parameters refers to it.</summary>
    public static MethodReference Self(this MethodDefinition method) =>
        method.Instantiate(method.DeclaringType.Self(), method.GenericParameters);

    public static string DisplayName(this MethodReference method) => $"{method.DeclaringType.Name.Split('`')[0]}.{method.Name}";

    public static void AddAll<T>(this ICollection<T> collection, IEnumerable<T> items)
    {
        foreach (var item in items)
        {
            collection.Add(item);
        }
    }
}
