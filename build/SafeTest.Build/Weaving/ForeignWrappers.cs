using Mono.Cecil;
using Mono.Cecil.Cil;

namespace SafeTest.Build.Weaving;

/// <summary>
/// Writes one static method for each foreign member in use, which only calls that member. It takes the instance
/// as its first parameter, and the type parameters of the member's type before the member's own.
/// </summary>
internal sealed class ForeignWrappers(ModuleDefinition module, Lazy<RuntimeReferences> runtime)
{
    private readonly Dictionary<MethodDefinition, MethodDefinition> wrappers = [];
    private TypeDefinition? holder;

    public List<Point> Points { get; } = [];

    /// <summary>The wrapper of a member, with the type arguments of one use.</summary>
    public MethodReference For(MethodDefinition member, TypeReference usedOn, MethodReference use)
    {
        if (!wrappers.TryGetValue(member, out var wrapper))
        {
            wrappers.Add(member, wrapper = Write(member));
            Points.Add(new Point(PointId.OfForeign(member), wrapper, member));
        }

        return wrapper.Instantiate(wrapper.DeclaringType, new object[] { usedOn, use }.OfType<IGenericInstance>().SelectMany(generic => generic.GenericArguments));
    }

    private MethodDefinition Write(MethodDefinition member)
    {
        if (holder is null)
        {
            module.Types.Add(holder = new TypeDefinition("", "<SafeTest>Foreign", TypeAttributes.Abstract | TypeAttributes.Sealed, module.TypeSystem.Object));
        }

        var wrapper = new MethodDefinition($"{member.Name}{wrappers.Count}", MethodAttributes.Assembly | MethodAttributes.Static | MethodAttributes.HideBySig, module.TypeSystem.Void);
        holder.Methods.Add(wrapper);
        runtime.Value.Hide(wrapper);

        var type = member.DeclaringType;
        var sources = type.GenericParameters.Concat(member.GenericParameters).ToList();
        wrapper.GenericParameters.AddAll(sources.Select(source => new GenericParameter(source.Name, wrapper) { Attributes = source.Attributes & ~GenericParameterAttributes.VarianceMask }));
        TypeReference Map(TypeReference source) => source switch
        {
            GenericParameter parameter => wrapper.GenericParameters[sources.IndexOf(parameter)],
            IModifierType modified => Map(modified.ElementType),
            ByReferenceType reference => new ByReferenceType(Map(reference.ElementType)),
            ArrayType array => SameShape(array, Map(array.ElementType)),
            GenericInstanceType generic => Map(generic.ElementType).Instantiate(generic.GenericArguments.Select(Map)),
            _ => module.ImportReference(source),
        };

        for (var i = 0; i < sources.Count; i++)
        {
            wrapper.GenericParameters[i].Constraints.AddAll(sources[i].Constraints.Select(constraint => new GenericParameterConstraint(Map(constraint.ConstraintType))));
        }

        var self = Map(type.Self());
        wrapper.ReturnType = Map(member.ReturnType);
        if (member.HasThis)
        {
            wrapper.Parameters.Add(new(type.IsValueType ? new ByReferenceType(self) : self));
        }

        wrapper.Parameters.AddAll(member.Parameters.Select(p => p.CopyAs(Map(p.ParameterType))));

        var il = wrapper.Body.GetILProcessor();
        il.Body.Instructions.AddAll(wrapper.Parameters.Select(parameter => il.Create(OpCodes.Ldarg, parameter)));
        il.Emit(member.HasThis && !type.IsValueType ? OpCodes.Callvirt : OpCodes.Call, module.ImportReference(member).Instantiate(self, member.GenericParameters.Select(Map)));
        il.Emit(OpCodes.Ret);
        return wrapper;
    }

    private static ArrayType SameShape(ArrayType shape, TypeReference element)
    {
        var array = new ArrayType(element);
        if (!shape.IsVector)
        {
            array.Dimensions.Clear();
            array.Dimensions.AddAll(shape.Dimensions);
        }

        return array;
    }
}
