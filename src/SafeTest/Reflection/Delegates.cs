using System.Linq.Expressions;

namespace SafeTest.Reflection;

internal static class Delegates
{
    /// <summary>A delegate of any type that hands its arguments to <paramref name="body"/>.</summary>
    public static Delegate Create(Type type, Func<object?[], object?> body)
    {
        var signature = type.GetMethod("Invoke")!;
        var parameters = signature.GetParameters().Select(parameter => Expression.Parameter(parameter.ParameterType)).ToList();
        var boxed = parameters.Select(parameter => Expression.Convert(parameter, typeof(object)));
        Expression call = Expression.Invoke(Expression.Constant(body), Expression.NewArrayInit(typeof(object), boxed));
        if (signature.ReturnType != typeof(void))
        {
            call = Expression.Convert(call, signature.ReturnType);
        }

        return Expression.Lambda(type, call, parameters).Compile();
    }
}
