! The Fortran 2018 interface to libsingver.  Names and meanings are those of singver.h, which
! documents them.  Compile this file with your program, since .mod files differ between compilers.
!
! - Matrices, meshes, formulas, equations and results are type(c_ptr).  Look into a result with
!   c_f_pointer.
! - A text argument ends in c_null_char.  singver_string and singver_message bring text back.
! - A callback is the c_funloc of a procedure with one of the abstract interfaces below.
! - Every component that the caller fills starts at its default.
!
! SPDX-License-Identifier: GPL-3.0-or-later
module singver
    use, intrinsic :: iso_c_binding
    implicit none

    enum, bind(c)
        enumerator :: SINGVER_OK, SINGVER_BAD_INPUT, SINGVER_TOO_LARGE, SINGVER_NO_MEMORY
        enumerator :: SINGVER_IO_FAILED, SINGVER_CALLBACK_FAILED, SINGVER_NO_CONVERGENCE
        enumerator :: SINGVER_DOUBLE = 0, SINGVER_COMPLEX_DOUBLE, SINGVER_FLOAT, SINGVER_COMPLEX_FLOAT
        enumerator :: SINGVER_ROW_MAJOR = 0, SINGVER_COLUMN_MAJOR
        enumerator :: SINGVER_COMPONENT = 0, SINGVER_FLUX
        enumerator :: SINGVER_SYMMETRY_UNKNOWN = 0, SINGVER_SYMMETRIC, SINGVER_NONSYMMETRIC
        enumerator :: SINGVER_TRUNCATION = 0, SINGVER_DISCRETIZATION, SINGVER_RESIDUAL
        enumerator :: SINGVER_LEFT_OUT, SINGVER_ASYMMETRY, SINGVER_ENTRY_ERROR, SINGVER_METRIC_COUNT
        enumerator :: SINGVER_WRONG_ENTRY = 0, SINGVER_WRONG_ROW, SINGVER_WRONG_COLUMN
        enumerator :: SINGVER_WRONG_RHS, SINGVER_WRONG_ROW_OR_RHS
        enumerator :: SINGVER_PASS = 0, SINGVER_FAIL = 1, SINGVER_INCONCLUSIVE = 3
    end enum
    enum, bind(c)
        enumerator :: SINGVER_REMARK = 0, SINGVER_DOUBT, SINGVER_FAULT
        enumerator :: SINGVER_EFIE = 0, SINGVER_MFIE, SINGVER_CFIE
        enumerator :: SINGVER_SELF = 0, SINGVER_EDGE, SINGVER_VERTEX, SINGVER_APART
        enumerator :: SINGVER_CLASS_COUNT
    end enum
    enum, bind(c)
        enumerator :: SINGVER_CURRENT, SINGVER_CROSS_SECTION, SINGVER_RADIATING, SINGVER_LOOPS
        enumerator :: SINGVER_FAR, SINGVER_ANSWER_COUNT
    end enum

    type, bind(c) :: singver_error
        character(kind=c_char) :: message(1024) = c_null_char
    end type

    type, bind(c) :: singver_mesh_counts
        integer(c_size_t) :: nodes, triangles, unknowns
        integer(c_size_t) :: boundary_edges, interior_edges, junction_edges
    end type

    type, bind(c) :: singver_problem
        complex(c_double_complex) :: alpha = 0, beta = 0
        integer(c_int) :: degree = 0
        real(c_double) :: radius_squared = 0
        integer(c_int) :: normalization = SINGVER_COMPONENT
        type(c_funptr) :: solution = c_null_funptr
        type(c_ptr) :: solution_context = c_null_ptr
    end type

    type, bind(c) :: singver_source_term
        integer(c_int) :: powers(4)
        complex(c_double_complex) :: coefficient(3)
    end type

    type, bind(c) :: singver_manufactured
        type(c_ptr) :: matrix, rhs, exact, solution
        real(c_double) :: centre(3)
        integer(c_size_t) :: source_term_count
        type(c_ptr) :: source_terms
    end type

    type, bind(c) :: singver_level
        type(c_ptr) :: name = c_null_ptr, matrix = c_null_ptr, rhs = c_null_ptr
        type(c_ptr) :: exact = c_null_ptr, mesh = c_null_ptr
        real(c_double) :: h = 0
    end type

    type, bind(c) :: singver_options
        real(c_double) :: order = 0
        integer(c_int) :: dimension = 0
        integer(c_size_t) :: expect_rank = 0
        integer(c_int) :: symmetry = SINGVER_SYMMETRY_UNKNOWN
        type(c_ptr) :: problem = c_null_ptr
        integer(c_size_t) :: rank = 0
        real(c_double) :: tolerance = 0
        logical(c_bool) :: full_factorization = .false., single_precision = .false.
        type(c_funptr) :: progress = c_null_funptr
        type(c_ptr) :: progress_context = c_null_ptr
    end type

    type, bind(c) :: singver_suspect
        integer(c_int) :: kind
        integer(c_size_t) :: row, column
        real(c_double) :: relative_error
    end type

    type, bind(c) :: singver_measures
        type(c_ptr) :: name
        integer(c_size_t) :: position, rows, n
        real(c_double) :: h
        integer(c_size_t) :: rank
        logical(c_bool) :: rank_is_clear
        real(c_double) :: last_kept, first_dropped
        integer(c_size_t) :: constraint_rows, singular_value_count
        type(c_ptr) :: singular_values
        real(c_double) :: value(0:SINGVER_METRIC_COUNT - 1), order(0:SINGVER_METRIC_COUNT - 1)
        logical(c_bool) :: is_rounding(0:SINGVER_METRIC_COUNT - 1)
        type(c_ptr) :: precision
        real(c_double) :: smallest_fault
        integer(c_size_t) :: suspect_count
        type(c_ptr) :: suspects
        integer(c_size_t) :: triangle_count
        type(c_ptr) :: triangle_error
    end type

    type, bind(c) :: singver_solution
        type(singver_measures) :: measures
        type(c_ptr) :: solution
        integer(c_size_t) :: remark_count
        type(c_ptr) :: remarks
    end type

    type, bind(c) :: singver_verdict
        integer(c_int) :: outcome
        integer(c_size_t) :: reason_count
        type(c_ptr) :: reasons, diagnosis, advice
        real(c_double) :: expected_order
        integer(c_size_t) :: level_count
        type(c_ptr) :: levels
    end type

    abstract interface
        integer(c_int) function singver_row_callback(context, first, count, entries) bind(c)
            import
            type(c_ptr), value :: context, entries
            integer(c_size_t), value :: first, count
        end function
        subroutine singver_field(context, position, value) bind(c)
            import
            type(c_ptr), value :: context
            real(c_double), intent(in) :: position(3)
            real(c_double), intent(out) :: value(3)
        end subroutine
        subroutine singver_progress(context, level, step, fraction) bind(c)
            import
            type(c_ptr), value :: context, level, step
            real(c_double), value :: fraction
        end subroutine
    end interface

    ! Names
    interface
        type(c_ptr) function singver_status_name(status) bind(c)
            import
            integer(c_int), value :: status
        end function
        type(c_ptr) function singver_version() bind(c)
            import
        end function
        type(c_ptr) function singver_metric_name(metric) bind(c)
            import
            integer(c_int), value :: metric
        end function
        type(c_ptr) function singver_outcome_name(outcome) bind(c)
            import
            integer(c_int), value :: outcome
        end function
    end interface

    ! Matrices and vectors
    interface
        integer(c_int) function singver_matrix_wrap(matrix, entries, scalar, layout, rows, &
                columns, stride, error) bind(c)
            import
            type(c_ptr), intent(out) :: matrix
            type(c_ptr), value :: entries
            integer(c_int), value :: scalar, layout
            integer(c_size_t), value :: rows, columns, stride
            type(singver_error), intent(inout), optional :: error
        end function
        integer(c_int) function singver_matrix_from_callback(matrix, rows_of, context, scalar, &
                rows, columns, error) bind(c)
            import
            type(c_ptr), intent(out) :: matrix
            type(c_funptr), value :: rows_of
            type(c_ptr), value :: context
            integer(c_int), value :: scalar
            integer(c_size_t), value :: rows, columns
            type(singver_error), intent(inout), optional :: error
        end function
        integer(c_int) function singver_matrix_read(matrix, path, error) bind(c)
            import
            type(c_ptr), intent(out) :: matrix
            character(kind=c_char), intent(in) :: path(*)
            type(singver_error), intent(inout), optional :: error
        end function
        integer(c_int) function singver_matrix_write(matrix, path, error) bind(c)
            import
            type(c_ptr), value :: matrix
            character(kind=c_char), intent(in) :: path(*)
            type(singver_error), intent(inout), optional :: error
        end function
        integer(c_size_t) function singver_matrix_rows(matrix) bind(c)
            import
            type(c_ptr), value :: matrix
        end function
        integer(c_size_t) function singver_matrix_columns(matrix) bind(c)
            import
            type(c_ptr), value :: matrix
        end function
        logical(c_bool) function singver_matrix_is_complex(matrix) bind(c)
            import
            type(c_ptr), value :: matrix
        end function
        integer(c_int) function singver_matrix_copy(matrix, entries, error) bind(c)
            import
            type(c_ptr), value :: matrix
            real(c_double), intent(out) :: entries(*)
            type(singver_error), intent(inout), optional :: error
        end function
        subroutine singver_matrix_free(matrix) bind(c)
            import
            type(c_ptr), value :: matrix
        end subroutine
    end interface

    ! Meshes
    interface
        integer(c_int) function singver_mesh_new(mesh, nodes, node_count, triangles, &
                triangle_count, tags, error) bind(c)
            import
            type(c_ptr), intent(out) :: mesh
            real(c_double), intent(in) :: nodes(3, *)
            integer(c_size_t), value :: node_count, triangle_count
            integer(c_size_t), intent(in) :: triangles(3, *)
            integer(c_size_t), intent(in), optional :: tags(*)
            type(singver_error), intent(inout), optional :: error
        end function
        integer(c_int) function singver_mesh_plate(mesh, cells, fold_degrees, error) bind(c)
            import
            type(c_ptr), intent(out) :: mesh
            integer(c_size_t), value :: cells
            real(c_double), value :: fold_degrees
            type(singver_error), intent(inout), optional :: error
        end function
        integer(c_int) function singver_mesh_refine(fine, coarse, error) bind(c)
            import
            type(c_ptr), intent(out) :: fine
            type(c_ptr), value :: coarse
            type(singver_error), intent(inout), optional :: error
        end function
        subroutine singver_mesh_allow_open_junctions(mesh, is_allowed) bind(c)
            import
            type(c_ptr), value :: mesh
            logical(c_bool), value :: is_allowed
        end subroutine
        integer(c_int) function singver_mesh_set_basis(mesh, pairs, count, error) bind(c)
            import
            type(c_ptr), value :: mesh
            integer(c_size_t), intent(in) :: pairs(2, *)
            integer(c_size_t), value :: count
            type(singver_error), intent(inout), optional :: error
        end function
        integer(c_int) function singver_mesh_read(mesh, path, error) bind(c)
            import
            type(c_ptr), intent(out) :: mesh
            character(kind=c_char), intent(in) :: path(*)
            type(singver_error), intent(inout), optional :: error
        end function
        integer(c_int) function singver_mesh_write(mesh, path, error) bind(c)
            import
            type(c_ptr), value :: mesh
            character(kind=c_char), intent(in) :: path(*)
            type(singver_error), intent(inout), optional :: error
        end function
        integer(c_int) function singver_mesh_read_basis(mesh, path, error) bind(c)
            import
            type(c_ptr), value :: mesh
            character(kind=c_char), intent(in) :: path(*)
            type(singver_error), intent(inout), optional :: error
        end function
        integer(c_int) function singver_mesh_write_basis(mesh, path, error) bind(c)
            import
            type(c_ptr), value :: mesh
            character(kind=c_char), intent(in) :: path(*)
            type(singver_error), intent(inout), optional :: error
        end function
        type(singver_mesh_counts) function singver_mesh_count(mesh) bind(c)
            import
            type(c_ptr), value :: mesh
        end function
        subroutine singver_mesh_node(mesh, node, position) bind(c)
            import
            type(c_ptr), value :: mesh
            integer(c_size_t), value :: node
            real(c_double), intent(out) :: position(3)
        end subroutine
        integer(c_size_t) function singver_mesh_triangle(mesh, triangle, nodes) bind(c)
            import
            type(c_ptr), value :: mesh
            integer(c_size_t), value :: triangle
            integer(c_size_t), intent(out) :: nodes(3)
        end function
        subroutine singver_mesh_unknown(mesh, unknown, plus_minus_tags) bind(c)
            import
            type(c_ptr), value :: mesh
            integer(c_size_t), value :: unknown
            integer(c_size_t), intent(out) :: plus_minus_tags(2)
        end subroutine
        subroutine singver_mesh_free(mesh) bind(c)
            import
            type(c_ptr), value :: mesh
        end subroutine
    end interface

    ! The manufactured EFIE
    interface
        integer(c_int) function singver_formula_new(formula, text, error) bind(c)
            import
            type(c_ptr), intent(out) :: formula
            character(kind=c_char), intent(in) :: text(*)
            type(singver_error), intent(inout), optional :: error
        end function
        subroutine singver_formula_field(formula, position, value) bind(c)
            import
            type(c_ptr), value :: formula
            real(c_double), intent(in) :: position(3)
            real(c_double), intent(out) :: value(3)
        end subroutine
        subroutine singver_formula_free(formula) bind(c)
            import
            type(c_ptr), value :: formula
        end subroutine
        integer(c_int) function singver_manufacture(manufactured, mesh, coarse, problem, &
                error) bind(c)
            import
            type(c_ptr), intent(out) :: manufactured
            type(c_ptr), value :: mesh, coarse
            type(singver_problem), intent(in) :: problem
            type(singver_error), intent(inout), optional :: error
        end function
        subroutine singver_manufactured_free(manufactured) bind(c)
            import
            type(c_ptr), value :: manufactured
        end subroutine
    end interface

    ! Measuring and judging
    interface
        integer(c_int) function singver_solve(solution, level, options, error) bind(c)
            import
            type(c_ptr), intent(out) :: solution
            type(singver_level), intent(in) :: level
            type(singver_options), intent(in), optional :: options
            type(singver_error), intent(inout), optional :: error
        end function
        subroutine singver_solution_free(solution) bind(c)
            import
            type(c_ptr), value :: solution
        end subroutine
        integer(c_int) function singver_verify(verdict, levels, level_count, options, &
                error) bind(c)
            import
            type(c_ptr), intent(out) :: verdict
            type(singver_level), intent(in) :: levels(*)
            integer(c_size_t), value :: level_count
            type(singver_options), intent(in), optional :: options
            type(singver_error), intent(inout), optional :: error
        end function
        subroutine singver_verdict_free(verdict) bind(c)
            import
            type(c_ptr), value :: verdict
        end subroutine
    end interface

    interface
        type(c_ptr) function singver_weight_name(weight) bind(c)
            import
            integer(c_int), value :: weight
        end function
        type(c_ptr) function singver_verdict_finding(verdict, index) bind(c)
            import
            type(c_ptr), value :: verdict
            integer(c_size_t), value :: index
        end function
        type(c_ptr) function singver_finding_code(item) bind(c)
            import
            type(c_ptr), value :: item
        end function
        integer(c_int) function singver_finding_weight(item) bind(c)
            import
            type(c_ptr), value :: item
        end function
        integer(c_size_t) function singver_finding_level(item) bind(c)
            import
            type(c_ptr), value :: item
        end function
        type(c_ptr) function singver_finding_metric(item) bind(c)
            import
            type(c_ptr), value :: item
        end function
        type(c_ptr) function singver_finding_number(item, index, value) bind(c)
            import
            type(c_ptr), value :: item
            integer(c_size_t), value :: index
            real(c_double), intent(inout) :: value
        end function
    end interface

    interface
        integer(c_int) function singver_equation_new(equation, kind, wavenumber, error) bind(c)
            import
            type(c_ptr), intent(out) :: equation
            integer(c_int), value :: kind
            real(c_double), intent(in) :: wavenumber(2)
            type(singver_error), intent(inout), optional :: error
        end function
        subroutine singver_equation_free(equation) bind(c)
            import
            type(c_ptr), value :: equation
        end subroutine
        integer(c_int) function singver_equation_set_constants(equation, alpha, beta, error) bind(c)
            import
            type(c_ptr), value :: equation
            real(c_double), intent(in) :: alpha(2), beta(2)
            type(singver_error), intent(inout), optional :: error
        end function
        subroutine singver_equation_set_normalization(equation, kind) bind(c)
            import
            type(c_ptr), value :: equation
            integer(c_int), value :: kind
        end subroutine
        subroutine singver_equation_set_all_entries(equation, are_all_compared) bind(c)
            import
            type(c_ptr), value :: equation
            logical(c_bool), value :: are_all_compared
        end subroutine
        integer(c_int) function singver_equation_set_accuracy(equation, accuracy, error) bind(c)
            import
            type(c_ptr), value :: equation
            real(c_double), value :: accuracy
            type(singver_error), intent(inout), optional :: error
        end function
        integer(c_int) function singver_equation_set_tolerance(equation, tolerance, error) bind(c)
            import
            type(c_ptr), value :: equation
            real(c_double), value :: tolerance
            type(singver_error), intent(inout), optional :: error
        end function
        integer(c_int) function singver_equation_matrix(matrix, equation, mesh, error) bind(c)
            import
            type(c_ptr), intent(out) :: matrix
            type(c_ptr), value :: equation, mesh
            type(singver_error), intent(inout), optional :: error
        end function
        real(c_double) function singver_matrix_estimated_error(matrix) bind(c)
            import
            type(c_ptr), value :: matrix
        end function
        integer(c_int) function singver_verify_equation(verdict, levels, level_count, equation, &
                options, error) bind(c)
            import
            type(c_ptr), intent(out) :: verdict
            type(singver_level), intent(in) :: levels(*)
            integer(c_size_t), value :: level_count
            type(c_ptr), value :: equation
            type(singver_options), intent(in), optional :: options
            type(singver_error), intent(inout), optional :: error
        end function
        type(c_ptr) function singver_class_name(kind) bind(c)
            import
            integer(c_int), value :: kind
        end function
        real(c_double) function singver_verdict_accuracy(verdict, level, kind) bind(c)
            import
            type(c_ptr), value :: verdict
            integer(c_size_t), value :: level
            integer(c_int), value :: kind
        end function
        type(c_ptr) function singver_answer_name(kind) bind(c)
            import
            integer(c_int), value :: kind
        end function
        real(c_double) function singver_verdict_answer(verdict, level, kind) bind(c)
            import
            type(c_ptr), value :: verdict
            integer(c_size_t), value :: level
            integer(c_int), value :: kind
        end function
    end interface

contains

    ! A copy of a string that the library owns; empty for a null pointer.
    function singver_string(address) result(text)
        type(c_ptr), intent(in) :: address
        character(:), allocatable :: text
        character(kind=c_char), pointer :: letters(:)
        interface
            integer(c_size_t) function strlen(string) bind(c)
                import
                type(c_ptr), value :: string
            end function
        end interface

        text = ''
        if (.not. c_associated(address)) return
        call c_f_pointer(address, letters, [strlen(address)])
        text = transfer(letters, repeat(' ', size(letters)))
    end function

    function singver_message(error) result(text)
        type(singver_error), intent(in), target :: error
        character(:), allocatable :: text

        text = singver_string(c_loc(error))
    end function

end module
