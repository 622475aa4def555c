! Calls, through the Fortran module, the functions that examples/verify.f90 does not.
module callbacks
    use, intrinsic :: iso_c_binding
    implicit none
contains
    ! Entry (i, j) is 10 i + j, in three columns.
    integer(c_int) function numbered_rows(context, first, count, entries) bind(c)
        type(c_ptr), value :: context, entries
        integer(c_size_t), value :: first, count
        real(c_double), pointer :: rows(:, :)
        integer(c_size_t) :: k

        call c_f_pointer(entries, rows, [3_c_size_t, count])
        do k = 1, count
            rows(:, k) = 10*real(first + k - 1, c_double) + [1, 2, 3]
        end do
        numbered_rows = merge(1, 0, c_associated(context))
    end function
end module

program bindings
    use callbacks
    use singver
    implicit none
    integer, parameter :: z = c_size_t
    type(singver_error) :: error

    call matrices()
    call meshes()
    call manufactured_problem()
    call true_kernel()
    print '(a)', 'all calls agree'

contains

    subroutine expect(holds, what)
        logical, intent(in) :: holds
        character(*), intent(in) :: what
        if (.not. holds) error stop 'wrong: '//what
    end subroutine

    subroutine succeed(status)
        integer(c_int), intent(in) :: status
        call expect(status == SINGVER_OK, singver_message(error))
    end subroutine

    subroutine matrices()
        procedure(singver_row_callback), pointer :: rows_of
        type(c_ptr) :: made, loaded
        real(c_double) :: entries(6)

        call expect(singver_string(singver_status_name(SINGVER_BAD_INPUT)) == 'bad input', 'status')
        call expect(singver_string(singver_metric_name(SINGVER_RESIDUAL)) == 'residual', 'metric')
        call expect(index(singver_string(singver_version()), '.') > 0, 'version')
        rows_of => numbered_rows
        call succeed(singver_matrix_from_callback(made, c_funloc(rows_of), c_null_ptr, &
                                                  SINGVER_DOUBLE, 2_z, 3_z, error))
        call succeed(singver_matrix_write(made, 'A.npy'//c_null_char, error))
        call succeed(singver_matrix_read(loaded, 'A.npy'//c_null_char))
        call succeed(singver_matrix_copy(loaded, entries, error))
        call expect(all(entries == [11, 12, 13, 21, 22, 23]), 'entries')
        call expect(singver_matrix_rows(loaded) == 2, 'rows')
        call expect(singver_matrix_columns(loaded) == 3, 'columns')
        call expect(logical(.not. singver_matrix_is_complex(loaded)), 'real')
        call singver_matrix_free(loaded)
        call singver_matrix_free(made)
        call expect(singver_matrix_read(loaded, 'absent'//c_null_char, error) /= SINGVER_OK, 'error')
        call expect(index(singver_message(error), 'absent') == 1, 'message')
    end subroutine

    subroutine meshes()
        real(c_double), parameter :: nodes(*) = [0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 2]
        type(c_ptr) :: square, loaded, fine
        type(singver_mesh_counts) :: counts
        integer(z) :: corners(3), pair(2)
        real(c_double) :: x(3)

        call succeed(singver_mesh_new(square, nodes, 4_z, [integer(z) :: 1, 2, 3, 1, 3, 4], 2_z, &
                                      [7_z, 9_z], error))
        call succeed(singver_mesh_set_basis(square, [9_z, 7_z], 1_z, error))
        call succeed(singver_mesh_write(square, 'mesh.msh'//c_null_char, error))
        call succeed(singver_mesh_write_basis(square, 'basis.txt'//c_null_char, error))
        call succeed(singver_mesh_read(loaded, 'mesh.msh'//c_null_char, error))
        call succeed(singver_mesh_read_basis(loaded, 'basis.txt'//c_null_char, error))
        call singver_mesh_unknown(loaded, 1_z, pair)
        call expect(all(pair == [9, 7]), 'unknown')
        call expect(singver_mesh_triangle(loaded, 2_z, corners) == 9, 'tag')
        call singver_mesh_node(loaded, corners(3), x)
        call expect(all(x == [0, 1, 2]), 'node')
        call succeed(singver_mesh_refine(fine, loaded, error))
        counts = singver_mesh_count(fine)
        call expect(counts%triangles == 8 .and. counts%boundary_edges == 8, 'counts')
        call singver_mesh_free(fine)
        call singver_mesh_free(loaded)
        call singver_mesh_free(square)
    end subroutine

    subroutine manufactured_problem()
        type(singver_problem), target :: problem
        type(singver_manufactured), pointer :: made
        type(singver_solution), pointer :: solved
        type(c_ptr) :: plate, system, solution, verdict, item
        real(c_double) :: u(3)

        problem%alpha = (0, -1)
        problem%beta = (0, 1)
        problem%solution = c_funloc(singver_formula_field)
        call succeed(singver_formula_new(problem%solution_context, &
                                         '1 - x^2, y*(1 - y), 0'//c_null_char, error))
        call singver_formula_field(problem%solution_context, [2d0, 3d0, 0d0], u)
        call expect(all(u == [-3, -6, 0]), 'formula')
        call succeed(singver_mesh_plate(plate, 4_z, 0d0, error))
        call succeed(singver_manufacture(system, plate, c_null_ptr, problem, error))
        call c_f_pointer(system, made)
        call expect(logical(singver_matrix_is_complex(made%matrix)), 'complex')
        call succeed(singver_solve(solution, singver_level(matrix=made%matrix, rhs=made%rhs, &
                                                           exact=made%exact), error=error))
        call c_f_pointer(solution, solved)
        call expect(solved%measures%n == 84 .and. solved%measures%rank == 8, 'rank')
        call singver_mesh_allow_open_junctions(plate, .true._c_bool)
        call succeed(singver_verify(verdict, [singver_level(matrix=made%matrix, mesh=plate)], 1_z, &
                                    singver_options(problem=c_loc(problem)), error))
        item = singver_verdict_finding(verdict, 1_z)
        call expect(singver_string(singver_finding_code(item)) == 'one_level', 'code')
        call expect(singver_string(singver_weight_name(singver_finding_weight(item))) == 'doubt', &
                    'weight')
        call expect(singver_finding_level(item) == 1, 'level')
        call expect(.not. c_associated(singver_finding_metric(item)), 'metric')
        item = singver_verdict_finding(verdict, 2_z)
        call expect(singver_string(singver_finding_number(item, 1_z, u(1))) == 'error', 'number')
        call singver_verdict_free(verdict)
        call singver_solution_free(solution)
        call singver_manufactured_free(system)
        call singver_mesh_free(plate)
        call singver_formula_free(problem%solution_context)
    end subroutine

    subroutine true_kernel()
        type(singver_verdict), pointer :: judged
        type(c_ptr) :: plate, equation, matrix, verdict

        call succeed(singver_mesh_plate(plate, 2_z, 30d0, error))
        call succeed(singver_equation_new(equation, SINGVER_EFIE, [2d0, 0.1d0], error))
        call succeed(singver_equation_set_constants(equation, [1d0, 0d0], [0d0, 3d0], error))
        call singver_equation_set_normalization(equation, SINGVER_FLUX)
        call singver_equation_set_all_entries(equation, .true._c_bool)
        call succeed(singver_equation_set_accuracy(equation, 1d-4, error))
        call succeed(singver_equation_set_tolerance(equation, 1d-3, error))
        call succeed(singver_equation_matrix(matrix, equation, plate, error))
        call succeed(singver_verify_equation(verdict, [singver_level(matrix=matrix, mesh=plate)], &
                                             1_z, equation, error=error))
        call c_f_pointer(verdict, judged)
        call expect(judged%outcome == SINGVER_PASS, 'true kernel')
        call expect(singver_verdict_accuracy(verdict, 1_z, SINGVER_APART) <= &
                    singver_matrix_estimated_error(matrix), 'accuracy')
        call expect(singver_string(singver_class_name(SINGVER_EDGE)) == 'edge', 'class')
        call expect(singver_verdict_answer(verdict, 1_z, SINGVER_CURRENT) <= 1d-3, 'answer')
        call expect(singver_string(singver_answer_name(SINGVER_FAR)) == 'far', 'part')
        call singver_verdict_free(verdict)
        call singver_matrix_free(matrix)
        call singver_equation_free(equation)
        call singver_mesh_free(plate)
    end subroutine

end program
