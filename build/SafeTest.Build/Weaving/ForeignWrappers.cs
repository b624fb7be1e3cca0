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
            wrapper = Write(member);
            wrappers.Add(member, wrapper);
            Points.Add(new Point(PointId.OfForeign(member), wrapper, member));
        }

        var typeArguments = new object[] { usedOn, use }.OfType<IGenericInstance>().SelectMany(generic => generic.GenericArguments);
        return wrapper.Instantiate(wrapper.DeclaringType, typeArguments);
    }

    private MethodDefinition Declare(string name)
    {
        if (holder is null)
        {
            holder = new TypeDefinition("", "<SafeTest>Foreign", TypeAttributes.Abstract | TypeAttributes.Sealed, module.TypeSystem.Object);
            module.Types.Add(holder);
        }

        const MethodAttributes InternalStatic = MethodAttributes.Assembly | MethodAttributes.Static | MethodAttributes.HideBySig;
        var wrapper = new MethodDefinition(name, InternalStatic, module.TypeSystem.Void);
        holder.Methods.Add(wrapper);
        runtime.Value.Hide(wrapper);
        return wrapper;
    }

    private MethodDefinition Write(MethodDefinition member)
    {
        var wrapper = Declare($"{member.Name}{wrappers.Count}");
        var type = member.DeclaringType;
        var sources = type.GenericParameters.Concat(member.GenericParameters).ToList();
        foreach (var source in sources)
        {
            var attributes = source.Attributes & ~GenericParameterAttributes.VarianceMask;
            wrapper.GenericParameters.Add(new GenericParameter(source.Name, wrapper) { Attributes = attributes });
        }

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
            var constraints = sources[i].Constraints.Select(constraint => new GenericParameterConstraint(Map(constraint.ConstraintType)));
            wrapper.GenericParameters[i].Constraints.AddAll(constraints);
        }

        var self = Map(type.Self());
        wrapper.ReturnType = Map(member.ReturnType);
        if (member.HasThis)
        {
            wrapper.Parameters.Add(new(type.IsValueType ? new ByReferenceType(self) : self));
        }

        wrapper.Parameters.AddAll(member.Parameters.Select(parameter => parameter.CopyAs(Map(parameter.ParameterType))));

        var target = module.ImportReference(member).Instantiate(self, member.GenericParameters.Select(Map));
        var il = wrapper.Body.GetILProcessor();
        il.EmitArguments(wrapper.Parameters);
        il.Emit(member.HasThis && !type.IsValueType ? OpCodes.Callvirt : OpCodes.Call, target);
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
